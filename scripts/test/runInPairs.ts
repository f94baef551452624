import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs single-threaded commands two at a time, prints each one's output whole, and names all that fail. */
export async function runInPairs(commands: string[][], options: { shell: boolean }): Promise<void> {
  const queue = commands.values()
  const failed: string[] = []

  async function work(): Promise<void> {
    for (const command of queue) {
      const [program = '', ...args] = command
      const child = spawn(program, args, options)
      const output: Buffer[] = []
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => output.push(chunk))
      }
      const [code] = await once(child, 'close')
      console.log(`\n▸ ${command.join(' ')}\n${Buffer.concat(output)}`.trimEnd())
      if (code !== 0) failed.push(`"${command.join(' ')}"`)
    }
  }

  await Promise.all([work(), work()])
  if (failed.length > 0) throw new Error(`${failed.join(' and ')} failed.`)
}
