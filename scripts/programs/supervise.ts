import { spawn, type SpawnOptions } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Running {
  /** Resolves once the process has ended. */
  stop(signal: NodeJS.Signals): Promise<void>
}

interface Options extends SpawnOptions {
  isReady(output: string): boolean | Promise<boolean>
}

/** Starts a server and waits until it is ready. If it ends first, the error holds its output. */
export async function supervise(
  file: string,
  args: string[],
  { isReady, ...options }: Options,
): Promise<Running> {
  const child = spawn(file, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] })
  let output = ''
  const collect = (text: unknown) => (output += String(text))
  child.on('error', collect).stderr.on('data', collect)

  const abandon = () => child.kill('SIGQUIT')
  process.once('exit', abandon)
  let hasEnded = false
  const ended = new Promise((resolve) => child.once('close', resolve)).then(() => {
    hasEnded = true
    process.off('exit', abandon)
  })

  while (!(await isReady(output))) {
    if (hasEnded) throw new Error(`${file} did not start.\n${output}`)
    await sleep(25)
  }
  child.stderr.off('data', collect).resume()
  return { stop: (signal) => (child.kill(signal), ended) }
}
