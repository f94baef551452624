// The process that `watchServer` restarts.
import { describeDemo } from '../../program/src/demo/describeDemo.ts'
import { startDemo } from '../../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../../program/src/process/runUntilStopped.ts'

const [url = '', shellDir = '', ...builds] = process.argv.slice(2)

await runUntilStopped(async () => {
  const demo = await startDemo({ env: process.env, shellDir, builds })
  console.log(describeDemo({ ...demo, url }))
  return demo.close
})
