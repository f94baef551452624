import { CommanderError, type Command } from 'commander'
import { Failure } from './Failure.ts'

/** Runs the command that the arguments name. Every command fails in one way. */
export async function runProgram(program: Command): Promise<void> {
  process.stdout.off('error', passOverLostReader).on('error', passOverLostReader)
  try {
    await program.parseAsync()
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return
    const isUsage = error instanceof CommanderError
    const onlyHelp = isUsage && error.code === 'commander.help'
    const text = error instanceof Error ? error.message.replace(/^error: /, '') : String(error)
    const message = onlyHelp ? 'Name a command.' : text
    const { status, errors = [] } = error instanceof Failure ? error.details : {}

    if (process.argv.includes('--json')) {
      console.log(JSON.stringify({ error: { message, status, errors } }))
    } else {
      const faults = errors.map((fault) => `${fault.field}: ${fault.message}`)
      // The portal may repeat a field's message as its own.
      const headline = faults[errors.findIndex((fault) => fault.message === message)] ?? message
      const lines = faults.filter((fault) => !headline.includes(fault)).map((fault) => `  ${fault}`)
      console.error([`Error: ${headline}`, ...lines].join('\n'))
    }
    process.exitCode = isUsage ? 2 : 1
  }
}

/** A reader such as `head` may leave early. The command still finishes its work. */
function passOverLostReader(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}
