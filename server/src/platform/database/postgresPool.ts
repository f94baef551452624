import type { PostgresPool, PostgresPoolClient } from 'kysely'
import pg from 'pg'
import { DatabaseFault } from './DatabaseFault.ts'
import { LibpqPool } from './postgresTls.ts'
import { requireStorable } from './requireStorable.ts'
import { createWriteQueue, WRITE_WAIT_MS } from './waitingWrites.ts'

const CONNECTIONS = 20
/** A write keeps its connection while it waits for a lock, so the rest are for reads alone. */
const WRITE_CONNECTIONS = 10
const CONNECT_MS = 5000
/** Without these, a dead link would hold a connection, or the lock on all writes, for many minutes. */
const LIMITS: pg.PoolConfig = {
  query_timeout: 60_000,
  idle_in_transaction_session_timeout: 30_000,
  // A statement, as PgBouncer refuses startup parameters that it has not been told of.
  onConnect: (client) => client.query(`set lock_timeout = ${WRITE_WAIT_MS}`),
}

const READ = /^\s*(select|start transaction .*read only)\b/

const DISK_FULL = '53100'
const LOCK_TIMEOUT = '55P03'
/** Lost connections, a lack of resources, a shutdown, an idle transaction, a primary that was demoted. */
const AWAY = /^(08|53|57|25P03|25006)/

/** Whether a statement gave up its wait for a lock, however its error has been wrapped since. */
export function isLockTimeout(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return error.code === LOCK_TIMEOUT
  return error instanceof Error && isLockTimeout(error.cause)
}

/** A pool that outlives restarts of the server and tells its faults from other errors. */
export function postgresPool(url: string, { patient }: { patient: boolean }): PostgresPool {
  // Counts and sums would otherwise arrive as text.
  const types = new pg.TypeOverrides()
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) {
    types.setTypeParser(type, Number)
  }
  const pool = new LibpqPool({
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

  const writes = createWriteQueue(WRITE_CONNECTIONS)

  async function connectFor(sql: string): Promise<Connection> {
    const endTurn = READ.test(sql) ? undefined : await writes.take()
    try {
      return { client: await pool.connect(), endTurn }
    } catch (cause) {
      endTurn?.()
      throw new DatabaseFault('away', cause)
    }
  }

  return { options: pool.options, end: () => pool.end(), connect: async () => lease(connectFor) }
}

interface Connection {
  client: pg.PoolClient
  endTurn: (() => void) | undefined
}

/** Connects at the first statement, as only that tells a read from a write. */
function lease(connectFor: (sql: string) => Promise<Connection>): PostgresPoolClient {
  let connection: Connection | undefined
  let lost: DatabaseFault | undefined

  async function query(sql: string, parameters: unknown[]): Promise<pg.QueryResult> {
    if (lost) throw lost
    requireStorable(parameters)
    const { client } = (connection ??= await connectFor(sql))
    try {
      return await client.query(sql, parameters)
    } catch (error) {
      const code = error instanceof pg.DatabaseError ? error.code : undefined
      if (code === DISK_FULL) throw new DatabaseFault('full', error)
      if (code === LOCK_TIMEOUT) throw new DatabaseFault('busy', error)
      if (code !== undefined && !AWAY.test(code)) throw error
      throw (lost = new DatabaseFault('away', error))
    }
  }

  return {
    // Its other signature is for cursors, which the dialect is not given.
    query: query as unknown as PostgresPoolClient['query'],
    release(discard) {
      connection?.client.release(discard || lost !== undefined)
      connection?.endTurn?.()
    },
  }
}
