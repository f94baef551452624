import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { followProxy } from '@portico/cli'
import { root } from '../program/launch/places.js'
import { describeDemo } from '../program/src/demo/describeDemo.ts'
import { startDemo } from '../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../program/src/process/runUntilStopped.ts'
import {
  APPS,
  buildChanged,
  DEPOT_BUILDS,
  distOf,
  ROOMS_SITE,
  SHELL,
} from './build/buildChanged.ts'
import { ENGLISH_FILES } from './pack/packLanguages.ts'
import { packOnDemand } from './pack/packOnDemand.ts'

await runUntilStopped(async () => {
  const { backend } = parseArgs({ options: { backend: { type: 'boolean' } } }).values
  await buildChanged([SHELL, ...APPS, ...(backend ? DEPOT_BUILDS : [])])
  await followProxy()
  const demo = await startDemo({
    env: { ...(backend && { PORTICO_DATA_DIR: join('.data', 'depot') }), ...process.env },
    shellDir: distOf(SHELL),
    englishFiles: ENGLISH_FILES,
    packagesDir: packOnDemand,
    builds: APPS.map(distOf),
    roomsSite: join(root, ROOMS_SITE),
    depotBuilds: backend ? DEPOT_BUILDS.map(distOf) : undefined,
  })
  console.log(describeDemo(demo))
  return demo.close
})
