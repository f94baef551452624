// Runs one demo after another, apart from the tests. `bundlePortal.ts` compiles this file.
import { join } from 'node:path'
import { startDemo, type Demo } from '../../program/src/demo/startDemo.ts'
import { runUntilStopped } from '../../program/src/process/runUntilStopped.ts'
import { compressQuickly } from './compressQuickly.ts'

export type Order =
  | { type: 'start'; env: Record<string, string>; shellDir: string; builds: string[] }
  | { type: 'publish'; build: string }
  | { type: 'close' }

let demo: Demo | undefined

async function close(): Promise<void> {
  const closing = demo
  demo = undefined
  await closing?.close()
}

async function carryOut(order: Order): Promise<unknown> {
  if (order.type === 'close') return close()
  if (order.type === 'publish') return demo.portal.publish(order.build)
  const { env, shellDir, builds } = order
  // The byte budgets are measured on the seeds' files.
  if (!('E2E_IS_SEED' in env)) compressQuickly()
  const serviceFile = join(import.meta.dirname, 'business.js')
  // They would change the names of the menu's links, and arrive in the middle of other tests.
  const hasNotices = 'E2E_NOTICES' in env
  demo = await startDemo({ env, shellDir, builds, serviceFile, hasNotices })
}

// Each order is answered with the demo's URL. One that fails ends the process.
await runUntilStopped(async () => {
  process.on('message', async (order: Order) => {
    await carryOut(order)
    process.send(demo?.url ?? '')
  })
  return close
})
