import { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { addConfig } from '../config/addConfig.ts'
import { addCreate } from '../create/addCreate.ts'
import { addDev } from '../dev/addDev.ts'
import { addPublish } from '../releases/addPublish.ts'
import { addReleases } from '../releases/addReleases.ts'

interface ProgramOptions {
  /** The folder of the two packed files, where this installation has them. */
  packagesDir?: string
}

/** The commands for teams. */
export function createProgram({ packagesDir }: ProgramOptions = {}): Command {
  const program = new Command('portico')
    .description('Create, develop and release the apps of a Portico portal.')
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    // `runProgram` prints it, as text or as JSON.
    .configureOutput({ outputError() {} })

  addCreate(program, packagesDir)
  addDev(program)
  addPublish(program)
  addReleases(program)
  addConfig(program)
  return program
}
