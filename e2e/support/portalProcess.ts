// The demo, in a process of its own so that a test can stop it. `bundlePortal.ts` compiles this file.
// Its arguments are the built shell, and then builds to publish.
import { join } from 'node:path'
import { startDemo } from '../../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../../program/src/process/runUntilStopped.ts'

await runUntilStopped(async () => {
  const [shellDir, ...builds] = process.argv.slice(2)
  const serviceFile = join(import.meta.dirname, 'business.js')
  // They would change the names of the menu's links, and arrive in the middle of other tests.
  const hasNotices = 'E2E_NOTICES' in process.env
  const demo = await startDemo({ env: process.env, shellDir, builds, serviceFile, hasNotices })
  process.on('message', async (build: string) => {
    await demo.portal.publish(build)
    process.send?.('published')
  })
  process.send?.(demo.url)
  return demo.close
})
