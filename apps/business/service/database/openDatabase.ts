import Sqlite from 'better-sqlite3'
import { Kysely, SqliteDialect } from 'kysely'
import { Migrator } from 'kysely/migration'
import { migrations } from './migrations.ts'
import type { Database, Tables } from './tables.ts'

/** Opens or creates the database in `file` and brings its tables up to date. */
export async function openDatabase(file: string): Promise<Database> {
  const sqlite = new Sqlite(file)
  sqlite.pragma('journal_mode = WAL')
  sqlite.pragma('synchronous = FULL')
  // SQLite's own lower() knows only ASCII, so a search for "école" would miss "École".
  sqlite.function('lower', { deterministic: true }, (text) => String(text).toLowerCase())

  const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: sqlite }) })
  const provider = { getMigrations: async () => migrations }
  const { error } = await new Migrator({ db, provider }).migrateToLatest()
  if (error) throw error
  return db
}
