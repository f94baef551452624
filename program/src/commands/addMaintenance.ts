import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { print, type Program } from '@portico/cli'
import type * as Server from '@portico/server'

interface Options {
  settings?: string
  json?: boolean
}

interface Context {
  server: typeof Server
  settings: Server.Settings
  /** Names it without its password. */
  database: string
}

/** The commands that work on a portal's database. Each says which one that was. */
export function addMaintenance(program: Program): void {
  const command = (name: string): Program =>
    program
      .command(name)
      .option(
        '--settings <file>',
        'the portal’s settings; by default /etc/portico.env, if it exists',
      )

  command('backup')
    .argument('<file>', 'a new file, such as portico.backup')
    .description('write the whole database to a file, also while the portal runs')
    .action(async (file: string, options: Options) => {
      const folder = dirname(file)
      if (!existsSync(folder)) throw new Error(`There is no folder ${folder}. Make it first.`)
      const { server, settings, database } = await contextOf(options)
      const rows = await server.backUp(settings, file)
      print(options, { file, rows, database }, [
        `Wrote ${sizeOf(rows)} from ${database} to ${file}.`,
      ])
    })

  command('restore')
    .argument('<file>', 'a backup')
    .description('fill an empty SQLite or PostgreSQL database from a backup')
    .action(async (file: string, options: Options) => {
      const { server, settings, database } = await contextOf(options)
      const rows = await server.restore(settings, file)
      print(options, { file, rows, database }, [
        `Restored ${sizeOf(rows)} from ${file} into ${database}.`,
      ])
    })

  command('rotate-keys')
    .description('replace the key that signs identity tokens, with no failed call')
    .option('--now', 'withdraw the old key at once, if it has leaked; some calls may fail')
    .action(async (options: Options & { now?: boolean }) => {
      const { server, settings, database } = await contextOf(options)
      const key = await server.rotateSigningKeys(settings, options)
      print(options, { ...key, database }, [
        `The key ${key.id} is published in ${database}, and signs from ${key.signsFrom}.`,
      ])
    })

  command('recover')
    .argument('<username>')
    .description('let a locked-out user in again, with a one-time password and no second factor')
    .option('--admin', 'also give them the admin role')
    .action(async (username: string, options: Options & { admin?: boolean }) => {
      const { server, settings, database } = await contextOf(options)
      const password = await server.recoverUser(settings, username, options)
      const who = `${username}, in ${database},`
      const lines = password
        ? [`${who} can sign in once, within 3 days, with this password:`, password]
        : [`${who} can sign in again with their password at the back end.`]
      print(options, { username, password, database }, lines)
    })
}

async function contextOf(options: Options): Promise<Context> {
  // The other commands start faster without the server.
  const server = await import('@portico/server')
  const { loadSettings } = await import('./loadSettings.ts')
  const settings = loadSettings(options.settings)
  return { server, settings, database: server.nameOfDatabase(settings) }
}

function sizeOf(counts: Server.RowCounts): string {
  const tables = Object.values(counts)
  return `${tables.reduce((sum, count) => sum + count, 0)} rows of ${tables.length} tables`
}
