import { Command } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { addConfig } from './config/addConfig.ts'
import { addCreate } from './create/addCreate.ts'
import { addDev } from './dev/addDev.ts'
import { addGenerate } from './generate/addGenerate.ts'
import { addPublish } from './releases/addPublish.ts'
import { addReleases } from './releases/addReleases.ts'

interface ProgramOptions {
  /** The folder of the two packed files, where this installation has them. */
  packagesDir?: string
  /** Each adds further commands. */
  more?: ((program: Command) => void)[]
}

/** The commands for teams. */
export function createProgram({ packagesDir, more = [] }: ProgramOptions = {}): Command {
  const program = new Command('portico')
    .description('Create, develop and release the apps of a Portico portal.')
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    // `runProgram` prints it, as text or as JSON.
    .configureOutput({ outputError() {} })

  addCreate(program, packagesDir)
  addGenerate(program)
  addDev(program)
  addPublish(program)
  addReleases(program)
  addConfig(program)
  for (const add of more) add(program)
  addJsonOption(program)
  return program
}

function addJsonOption(parent: Command): void {
  for (const command of parent.commands) {
    if (command.commands.length > 0) addJsonOption(command)
    else command.option('--json', 'print the result, or the error, as one line of JSON')
  }
}
