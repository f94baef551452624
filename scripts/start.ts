import { join } from 'node:path'
import { followProxy } from '@portico/cli'
import { root } from '../program/launch/places.js'
import { describeDemo } from '../program/src/demo/describeDemo.ts'
import { startDemo } from '../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../program/src/process/runUntilStopped.ts'
import { APPS, buildChanged, distOf, ROOMS_SITE, SHELL } from './build/buildChanged.ts'
import { ENGLISH_FILES } from './pack/packLanguages.ts'
import { packOnDemand } from './pack/packOnDemand.ts'

await runUntilStopped(async () => {
  await buildChanged([SHELL, ...APPS])
  await followProxy()
  const demo = await startDemo({
    env: process.env,
    shellDir: distOf(SHELL),
    englishFiles: ENGLISH_FILES,
    packagesDir: packOnDemand,
    builds: APPS.map(distOf),
    roomsSite: join(root, ROOMS_SITE),
  })
  console.log(describeDemo(demo))
  return demo.close
})
