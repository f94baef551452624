// The demo, in a process of its own so that a test can stop it. Its arguments are builds to publish.
import { distOf, SHELL } from '../../scripts/build/buildChanged.ts'
import { startDemo } from '../../scripts/demo/startDemo.ts'
import { runUntilStopped } from '../../scripts/runUntilStopped.ts'

await runUntilStopped(async () => {
  const builds = process.argv.slice(2)
  const demo = await startDemo({ env: process.env, shellDir: distOf(SHELL), builds })
  process.on('message', async (build: string) => {
    await demo.portal.publish(build)
    process.send?.('published')
  })
  process.send?.(demo.url)
  return demo.close
})
