import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { Kysely, type Dialect } from 'kysely'
import type { Settings } from '../settings/readSettings.ts'
import { SetupError } from '../settings/SetupError.ts'
import { DatabaseFault } from './DatabaseFault.ts'
import type { AnyTables, Engine, Row } from './Engine.ts'
import { postgres, postgresDialect } from './postgres.ts'
import { postgresPool } from './postgresPool.ts'
import { sqlite, sqliteDialect } from './sqlite.ts'

export type DatabaseSettings = Pick<Settings, 'dataDir' | 'databaseUrl'>

export function engineOf({ databaseUrl }: DatabaseSettings): Engine {
  return databaseUrl ? postgres : sqlite
}

export function dialectOf({ dataDir, databaseUrl }: DatabaseSettings, patient = false): Dialect {
  if (databaseUrl) return postgresDialect(postgresPool(databaseUrl, { patient }))
  // It holds signing keys and password hashes.
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  return sqliteDialect(join(dataDir, 'portico.db'))
}

/**
 * Runs an operator's task in one transaction with no time limit, on a connection of its own.
 * `purpose` completes "The database cannot be…".
 */
export async function maintain<Result>(
  settings: DatabaseSettings,
  { purpose, readOnly = false }: { purpose: string; readOnly?: boolean },
  work: (tx: AnyTables, engine: Engine) => Promise<Result>,
): Promise<Result> {
  let db: AnyTables | undefined
  try {
    db = new Kysely<Record<string, Row>>({ dialect: dialectOf(settings, true) })
    const transaction = readOnly
      ? db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read')
      : db.transaction()
    return await transaction.execute((tx) => work(tx, engineOf(settings)))
  } catch (cause) {
    const message = `The database ${placeOf(settings)} cannot be ${purpose}. ${reasonOf(cause)}`
    throw new SetupError(message, { cause })
  } finally {
    await db?.destroy()
  }
}

/** Never the whole URL, which may hold a password. */
function placeOf({ dataDir, databaseUrl }: DatabaseSettings): string {
  if (!databaseUrl) return `in ${dataDir} (PORTICO_DATA_DIR)`
  const { host, pathname } = new URL(databaseUrl)
  return `at ${host}${pathname} (PORTICO_DATABASE_URL)`
}

function reasonOf(error: unknown): string {
  if (error instanceof DatabaseFault) return reasonOf(error.cause)
  // Node fails like this, with no message, when a host has several addresses.
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join(', ')
  return error instanceof Error ? error.message : String(error)
}
