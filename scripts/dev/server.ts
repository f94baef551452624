// The process that `watchServer` restarts.
import { startDemo } from '../demo/startDemo.ts'
import { describeDemo } from '../describeDemo.ts'
import { runUntilStopped } from '../runUntilStopped.ts'

const [url = '', ...builds] = process.argv.slice(2)

await runUntilStopped(async () => {
  const demo = await startDemo({ env: process.env, builds })
  console.log(describeDemo({ ...demo, url }))
  return demo.close
})
