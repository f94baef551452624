import { print, type Program } from '@portico/cli'
import type { RowCounts } from '@portico/server'

// The other commands start faster without the server.
const loadServer = () => import('@portico/server')

/** The commands that work on the database which the PORTICO_… variables name. */
export function addMaintenance(program: Program): void {
  program
    .command('backup')
    .argument('<file>', 'a new file, such as portico.backup')
    .description('write the whole database to a file, also while the portal runs')
    .action(async (file: string, options: { json?: boolean }) => {
      const { backUp, readSettings } = await loadServer()
      const rows = await backUp(readSettings(process.env), file)
      print(options, { file, rows }, [`Wrote ${sizeOf(rows)} to ${file}.`])
    })

  program
    .command('restore')
    .argument('<file>', 'a backup')
    .description('fill an empty SQLite or PostgreSQL database from a backup')
    .action(async (file: string, options: { json?: boolean }) => {
      const { readSettings, restore } = await loadServer()
      const rows = await restore(readSettings(process.env), file)
      print(options, { file, rows }, [`Restored ${sizeOf(rows)} from ${file}.`])
    })

  program
    .command('rotate-keys')
    .description('replace the key that signs identity tokens, with no failed call')
    .option('--now', 'withdraw the old key at once, if it has leaked; some calls may fail')
    .action(async (options: { now?: boolean; json?: boolean }) => {
      const { readSettings, rotateSigningKeys } = await loadServer()
      const key = await rotateSigningKeys(readSettings(process.env), options)
      print(options, key, [`The key ${key.id} is published, and signs from ${key.signsFrom}.`])
    })
}

function sizeOf(counts: RowCounts): string {
  const tables = Object.values(counts)
  return `${tables.reduce((sum, count) => sum + count, 0)} rows of ${tables.length} tables`
}
