import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { maintain, type DatabaseSettings } from '../../platform/database/connect.ts'
import { appliedMigrations, HISTORY, requirePortal } from '../../platform/database/migrate.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import { FORMAT, writeEntries, type Entry } from './backupFile.ts'

/** They open another system, so its users sign in again after a restore. */
export const CREDENTIALS = 'backendSessions'

/** The number of rows in each table. */
export type RowCounts = Record<string, number>

/**
 * Writes every table that the database has, as of one moment, while the portal goes on serving.
 * It migrates nothing, so a new release can back up the data of an old one.
 */
export async function backUp(settings: DatabaseSettings, file: string): Promise<RowCounts> {
  if (existsSync(file)) throw new SetupError(`${file} already exists. Choose another name.`)
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`

  return maintain(settings, { purpose: 'backed up', readOnly: true }, async (tx, engine) => {
    await requirePortal(tx, engine)
    const tables = await engine.tableNames(tx)
    const counts: RowCounts = {}

    async function* entries(): AsyncGenerator<Entry> {
      const createdAt = new Date().toISOString()
      yield { format: FORMAT, createdAt, migrations: await appliedMigrations(tx) }
      for (const table of tables.filter((name) => name !== HISTORY).sort()) {
        yield { table, lastId: await engine.lastId(tx, table) }
        let count = 0
        for await (const rows of table === CREDENTIALS ? [] : engine.rowsOf(tx, table)) {
          count += rows.length
          for (const row of rows) yield { row }
        }
        counts[table] = count
      }
    }

    await writeEntries(partial, entries())
    await rename(partial, file)
    return counts
  }).finally(() => rm(partial, { force: true }))
}
