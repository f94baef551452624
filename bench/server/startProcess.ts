import { fork } from 'node:child_process'
import { once } from 'node:events'
import { open, readFile } from 'node:fs/promises'

export interface ServerProcess {
  url: string
  /** The processor time that it has used so far, and the most memory that it has ever held. */
  usage(): Promise<{ cpuMs: number; peakBytes: number }>
  /** Its main thread's processor time since the last call, in ms: in one turn of its loop, and in all. */
  turns(): Promise<{ longest: number; total: number }>
  stop(): Promise<void>
}

export interface ProcessOptions {
  nodeFlags?: string[]
  args?: string[]
  env: NodeJS.ProcessEnv
  logFile: string
}

/** Starts a program that prints `{url}` once it listens. */
export async function startProcess(
  program: string,
  { nodeFlags = [], args = [], env, logFile }: ProcessOptions,
): Promise<ServerProcess> {
  const log = await open(logFile, 'a')
  const child = fork(program, args, {
    env: { PATH: process.env['PATH'], ...env },
    execArgv: [...nodeFlags, '--import', import.meta.resolve('./reportUsage.js')],
    stdio: ['ignore', 'pipe', log.fd, 'ipc'],
  })
  const exited = once(child, 'exit')
  await log.close()

  const [line] = await Promise.race([once(child.stdout ?? child, 'data'), exited.then(() => [])])
  if (!line) throw new Error(`${program} did not start.\n${await readFile(logFile, 'utf8')}`)

  return {
    url: JSON.parse(String(line)).url,
    async usage() {
      child.send('usage')
      const [used] = (await once(child, 'message')) as [NodeJS.ResourceUsage]
      return {
        cpuMs: (used.userCPUTime + used.systemCPUTime) / 1000,
        peakBytes: used.maxRSS * 1024,
      }
    },
    async turns() {
      child.send('turns')
      return (await once(child, 'message'))[0]
    },
    async stop() {
      child.kill()
      await exited
    },
  }
}
