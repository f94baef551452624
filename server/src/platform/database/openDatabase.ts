import { Kysely } from 'kysely'
import { dialectOf, maintain, type DatabaseSettings } from './connect.ts'
import { migrate } from './migrate.ts'
import type { Database, Tables } from './tables.ts'

const STILL_OPENING =
  'The database is not open yet. A migration waits for any backup, import or vacuum that is under way.'

/** Opens or creates the database and brings its tables up to date. It warns if that takes long. */
export async function openDatabase(
  settings: DatabaseSettings,
  warn: (text: string) => void = console.error,
): Promise<Database> {
  const slow = setTimeout(warn, 10_000, STILL_OPENING)
  await maintain(settings, { purpose: 'opened' }, migrate).finally(() => clearTimeout(slow))
  return new Kysely<Tables>({ dialect: dialectOf(settings) })
}
