// The process that `watchServer` restarts.
import { join } from 'node:path'
import { root } from '../../program/launch/places.js'
import { describeDemo } from '../../program/src/demo/describeDemo.ts'
import { startDemo } from '../../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../../program/src/process/runUntilStopped.ts'
import { ROOMS_SITE } from '../build/buildChanged.ts'

const [url = '', shellDir = '', ...builds] = process.argv.slice(2)

await runUntilStopped(async () => {
  const roomsSite = join(root, ROOMS_SITE)
  const demo = await startDemo({ env: process.env, shellDir, builds, roomsSite })
  console.log(describeDemo({ ...demo, url }))
  return demo.close
})
