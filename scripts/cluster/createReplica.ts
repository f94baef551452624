import { fork, type ForkOptions } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { reservePort } from '../programs/reservePort.ts'
import type { Seeded } from './replica.ts'

type Env = Record<string, string | undefined>

interface StartOptions extends Pick<ForkOptions, 'execPath' | 'execArgv'> {
  /** Builds to publish before it seeds the demo. */
  builds?: string[]
  /** Settings for this start only. */
  env?: Env
}

export interface Replica {
  url: string
  /** What it seeded is empty unless it was given builds. */
  start(options?: StartOptions): Promise<Seeded>
  /** Resolves with the exit code once it has ended, which it may have already. */
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

/** A portal process on loopback that keeps its port and settings across restarts. */
export async function createReplica(settings: Env): Promise<Replica> {
  const port = String(await reservePort())
  let stop: Replica['stop'] = async () => null

  return {
    url: `http://127.0.0.1:${port}`,
    stop: (signal) => stop(signal),

    async start({ builds = [], env, ...options } = {}) {
      const { PATH, NODE_COMPILE_CACHE } = process.env
      const child = fork(join(import.meta.dirname, 'replica.ts'), builds, {
        env: { PATH, NODE_COMPILE_CACHE, PORTICO_PORT: port, ...settings, ...env },
        execArgv: [],
        ...options,
      })
      const exited = once(child, 'exit').then(([code]) => code)
      stop = (signal) => (child.kill(signal), exited)

      const [seeded] = await Promise.race([
        once(child, 'message'),
        exited.then((code) => Promise.reject(new Error(`A replica ended with code ${code}.`))),
      ])
      return seeded
    },
  }
}
