import Sqlite from 'better-sqlite3'
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely'
import { LRUCache } from 'lru-cache'
import { giveWay } from '../time/inTurns.ts'
import { DatabaseFault } from './DatabaseFault.ts'
import { isLong, readingThread } from './longReads.ts'
import { requireStorable } from './requireStorable.ts'

/** In characters of SQL, as one statement with a list of ids can be as large as a thousand others. */
const STATEMENT_CACHE_SIZE = 500_000
/** In pages of 4 kB. A smaller file is read whole in less time than a thread takes to start. */
const LARGE_FILE = 4000
/** In rows. A commit goes on to copy the log into the file, which for this many takes a while. */
const LARGE_WRITE = 10_000
const CHECKPOINT = CompiledQuery.raw('pragma wal_checkpoint(passive)')

/**
 * By file. SQLite waits for its lock by blocking the thread, so a second connection of this process
 * would keep the holder from ever finishing.
 */
const lastWriters = new Map<string, Promise<void>>()

/**
 * Writes and transactions take turns on one connection. Other queries use a second, read-only one,
 * so that a long transaction holds up no reader.
 */
export function sqliteDriver(file: string): Driver {
  const writer = openFile(file, false)
  const reader = openFile(file, true)
  const thread = readingThread(file)
  let lastTurn = Promise.resolve()
  let transaction: { owner: DatabaseConnection; changesBefore: number; endTurn(): void } | undefined
  const changes = writer.database.prepare<[], number>('select total_changes()').pluck()
  const countChanges = (): number => changes.get() ?? 0

  /** Returns the function that ends the turn. */
  async function takeTurn(mayWrite = true): Promise<() => void> {
    const { promise, resolve } = Promise.withResolvers<undefined>()
    const previous = [lastTurn, mayWrite && lastWriters.get(file)]
    lastTurn = promise
    if (mayWrite) lastWriters.set(file, promise)
    await Promise.all(previous)
    return () => {
      if (lastWriters.get(file) === promise) lastWriters.delete(file)
      resolve(undefined)
    }
  }

  async function select<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (
      !isLong(query) ||
      Number(reader.database.pragma('page_count', { simple: true })) < LARGE_FILE
    ) {
      return reader.run(query)
    }
    requireStorable(query.parameters)
    return { rows: (await thread.read(query).catch(throwExplained)) as Row[] }
  }

  async function execute<Row>(connection: DatabaseConnection, query: CompiledQuery) {
    // Nothing else here waits, so a long series of statements would stall the whole process.
    await giveWay()
    if (transaction?.owner === connection) {
      // After a full disk SQLite rolls back by itself, and would commit each further statement.
      if (!writer.database.inTransaction) throw new Error('The transaction was rolled back.')
      return writer.run<Row>(query)
    }
    if (query.query.kind === 'SelectQueryNode') return select<Row>(query)
    const endTurn = await takeTurn()
    try {
      return writer.run<Row>(query)
    } finally {
      endTurn()
    }
  }

  return {
    init: async () => {},

    async acquireConnection() {
      const connection: DatabaseConnection = {
        executeQuery: (query) => execute(connection, query),
        streamQuery() {
          throw new Error('Read in batches: a stream would block the connection.')
        },
      }
      return connection
    },

    async beginTransaction(owner, { accessMode }: TransactionSettings) {
      const endTurn = await takeTurn(accessMode !== 'read only')
      transaction = { owner, changesBefore: countChanges(), endTurn }
      // A transaction that asks for the write lock only later fails if another process wrote first.
      writer.run(CompiledQuery.raw(accessMode === 'read only' ? 'begin' : 'begin immediate'))
    },

    async commitTransaction(connection) {
      const commit = () => execute(connection, CompiledQuery.raw('commit'))
      const isLarge = countChanges() - (transaction?.changesBefore ?? 0) >= LARGE_WRITE
      await (isLarge ? checkpointApart(commit) : commit())
      finish(connection)
    },

    rollbackTransaction: async (connection) => finish(connection),
    releaseConnection: async (connection) => finish(connection),

    async destroy() {
      const endTurn = await takeTurn(false)
      await thread.close()
      reader.database.close()
      writer.database.close()
      endTurn()
    },
  }

  async function checkpointApart(commit: () => Promise<unknown>): Promise<void> {
    const usual = writer.database.pragma('wal_autocheckpoint', { simple: true })
    writer.database.pragma('wal_autocheckpoint = 0')
    try {
      await commit()
      // The write stands even if this fails, and the next commit tries again.
      await thread.read(CHECKPOINT).catch(() => {})
    } finally {
      writer.database.pragma(`wal_autocheckpoint = ${usual}`)
    }
  }

  function finish(connection: DatabaseConnection): void {
    if (transaction?.owner !== connection) return
    transaction.endTurn()
    transaction = undefined
    if (writer.database.inTransaction) writer.run(CompiledQuery.raw('rollback'))
  }
}

function openFile(file: string, readonly: boolean) {
  const database = load(file, readonly)
  if (!readonly) {
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
  }
  const statements = new LRUCache<string, Sqlite.Statement>({
    maxSize: STATEMENT_CACHE_SIZE,
    sizeCalculation: (_statement, sql) => sql.length,
    memoMethod: (sql) => database.prepare(sql),
  })

  function run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    requireStorable(parameters)
    try {
      const statement = statements.memo(sql)
      if (statement.reader) return { rows: statement.all(parameters) as Row[] }
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) }
    } catch (error) {
      return throwExplained(error)
    }
  }
  return { database, run }
}

/** The first call loads SQLite's binary, so a portal on PostgreSQL never does. */
function load(file: string, readonly: boolean): Sqlite.Database {
  try {
    return new Sqlite(file, { readonly })
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (code !== 'ERR_DLOPEN_FAILED') throw cause
    throw new Error(
      'SQLite’s binary does not load on this system. On Linux it needs glibc 2.34, as in RHEL 9, ' +
        'Debian 12 and Ubuntu 22.04. Either set PORTICO_DATABASE_URL to use PostgreSQL, or compile ' +
        'it, with Python, make and GCC 10 or newer, by running this where Portico is installed:\n' +
        `  npm explore better-sqlite3 -- npm run build-release\nThe system said: ${message}`,
      { cause },
    )
  }
}

function throwExplained(error: unknown): never {
  const { code = '' } = error as { code?: string }
  if (/^SQLITE_(FULL|READONLY|IOERR_(WRITE|SHMSIZE))/.test(code))
    throw new DatabaseFault('full', error)
  throw /^SQLITE_(BUSY|IOERR)/.test(code) ? new DatabaseFault('away', error) : error
}
