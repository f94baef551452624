import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { Kysely, SqliteAdapter, SqliteDialect } from 'kysely'
import { Migrator, type Migration } from 'kysely/migration'
import { createApiTokenTable } from '../apiTokens/table.ts'
import { createAuditTable } from '../audit/table.ts'
import { createDeployTokens } from '../deployTokens/table.ts'
import { createLoadFailures } from '../releases/failures/table.ts'
import { SetupError } from '../settings/SetupError.ts'
import { createTables, type ColumnTypes } from './createTables.ts'
import type { Database, Tables } from './tables.ts'

const SQLITE_TYPES: ColumnTypes = {
  id: (column) => column.primaryKey().autoIncrement(),
  bytes: 'blob',
}

/** SQLite can roll back a change of schema, though Kysely assumes that it cannot. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new TransactionalAdapter()
  }
}

/** Opens or creates the database in `dataDir` and brings its tables up to date. */
export async function openDatabase(dataDir: string): Promise<Database> {
  let db: Database | undefined
  try {
    // It holds signing keys and password hashes.
    await mkdir(dataDir, { recursive: true, mode: 0o700 })
    const database = new Sqlite(join(dataDir, 'portico.db'))
    db = new Kysely<Tables>({ dialect: new TransactionalDialect({ database }) })
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    await migrate(db, SQLITE_TYPES)
    return db
  } catch (cause) {
    await db?.destroy()
    const message = `The database in ${dataDir} (PORTICO_DATA_DIR) cannot be opened. ${cause}`
    throw new SetupError(message, { cause })
  }
}

async function migrate(db: Database, types: ColumnTypes): Promise<void> {
  const migrations: Record<string, Migration> = {
    '001-create-tables': { up: (tx) => createTables(tx, types) },
    '010-deploy-tokens': { up: (tx) => createDeployTokens(tx, types) },
    '011-load-failures': { up: createLoadFailures },
    '002-audit': { up: (tx) => createAuditTable(tx, types) },
    '003-api-tokens': { up: (tx) => createApiTokenTable(tx, types) },
  }
  const provider = { getMigrations: async () => migrations }
  const { error } = await new Migrator({ db, provider }).migrateToLatest()
  if (error) throw error
}
