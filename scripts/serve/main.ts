// The `portico` command of an installation: the CLI's commands, and those that need the server.
import { createProgram, runProgram } from '@portico/cli'
import { addMaintenance } from './addMaintenance.ts'
import { addRecover } from './addRecover.ts'
import { addServe } from './addServe.ts'
import { installed } from './installed.ts'

const program = createProgram({ packagesDir: installed.packages })
program.description('Run a Portico portal, and create, develop and release its apps.')
addServe(program)
addMaintenance(program)
addRecover(program)
await runProgram(program)
