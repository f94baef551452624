import type { PostgresPool, PostgresPoolClient } from 'kysely'
import pg from 'pg'
import { DatabaseFault } from './DatabaseFault.ts'
import { requireStorable } from './requireStorable.ts'

const CONNECTIONS = 20
const CONNECT_MS = 5000
/** Without these, a dead link would hold a connection, or the lock on all writes, for many minutes. */
const LIMITS = { query_timeout: 60_000, idle_in_transaction_session_timeout: 30_000 }

const DISK_FULL = '53100'
/** Lost connections, a lack of resources, a shutdown, an idle transaction, a primary that was demoted. */
const AWAY = /^(08|53|57|25P03|25006)/

/** A pool that outlives restarts of the server and tells its faults from other errors. */
export function postgresPool(url: string, { patient }: { patient: boolean }): PostgresPool {
  // Counts and sums would otherwise arrive as text.
  const types = new pg.TypeOverrides()
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) {
    types.setTypeParser(type, Number)
  }
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'portico',
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    types,
    ...(patient ? {} : LIMITS),
  })
  // Unheard, these would end the process. The pool drops the connection, and its queries fail.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  return {
    options: pool.options,
    end: () => pool.end(),
    connect: () =>
      pool.connect().then(lease, (cause) => Promise.reject(new DatabaseFault('away', cause))),
  }
}

function lease(client: pg.PoolClient): PostgresPoolClient {
  let lost: DatabaseFault | undefined

  async function query(sql: string, parameters: unknown[]): Promise<pg.QueryResult> {
    if (lost) throw lost
    requireStorable(parameters)
    try {
      return await client.query(sql, parameters)
    } catch (error) {
      const code = error instanceof pg.DatabaseError ? error.code : undefined
      if (code === DISK_FULL) throw new DatabaseFault('full', error)
      if (code !== undefined && !AWAY.test(code)) throw error
      throw (lost = new DatabaseFault('away', error))
    }
  }

  return {
    // Its other signature is for cursors, which the dialect is not given.
    query: query as unknown as PostgresPoolClient['query'],
    release: (discard) => client.release(discard || lost !== undefined),
  }
}
