import { fork } from 'node:child_process'
import { once } from 'node:events'

const MAIN = new URL('../../apps/business/service/main.ts', import.meta.url)

export interface Service {
  url: string
  close(): Promise<void>
}

/** Runs the business service in its own process, which ends when its channel to this one does. */
export async function startService(
  file: string | undefined,
  env: Record<string, string>,
): Promise<Service> {
  const child = fork(file ?? MAIN, { env: { ...process.env, ...env }, execArgv: [] })
  const exited = once(child, 'exit')
  const [{ url }] = await Promise.race([
    once(child, 'message'),
    exited.then(([code]) => {
      throw new Error(`The business service stopped while starting, with exit code ${code}.`)
    }),
  ])
  return {
    url,
    async close() {
      child.kill()
      await exited
    },
  }
}
