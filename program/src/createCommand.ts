import { createProgram, type Program } from '@portico/cli'
import { addCheckBackend } from './commands/addCheckBackend.ts'
import { addMaintenance } from './commands/addMaintenance.ts'
import { addServe } from './commands/addServe.ts'
import { installed } from './commands/installed.ts'

/** The `portico` command of an installation: the CLI's commands, and those that need the server. */
export function createCommand(): Program {
  return createProgram({
    packagesDir: installed.packages,
    more: [addServe, addMaintenance, addCheckBackend],
  }).description('Run a Portico portal, and create, develop and release its apps.')
}
