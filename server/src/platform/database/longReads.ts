import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { sql, type CompiledQuery } from 'kysely'

const MARK = '/* long */'

/**
 * Marks a query that may read a whole large table, from anywhere inside it. SQLite cannot pause a
 * statement, so outside a transaction it runs such a one on another thread.
 */
export const LONG = sql.raw(MARK)

export const isLong = (query: CompiledQuery): boolean => query.sql.includes(MARK)

/** As text, so that the bundled program needs no second file. */
const THREAD = `
  const { parentPort, workerData: { library, file } } = require('node:worker_threads')
  const database = new (require(library))(file, { fileMustExist: true })
  // Unlike a read-only connection, this can run a checkpoint.
  database.pragma('query_only = on')
  parentPort.on('message', ({ sql, parameters }) => {
    try {
      parentPort.postMessage({ rows: database.prepare(sql).all(parameters) })
    } catch ({ message, code }) {
      parentPort.postMessage({ fault: { message, code } })
    }
  })
`

interface Answer {
  rows?: unknown[]
  fault?: { message: string; code?: string }
}

export interface ReadingThread {
  read(query: CompiledQuery): Promise<unknown[]>
  close(): Promise<void>
}

/** Answers in order. Its thread starts with the first query, and again after it has failed. */
export function readingThread(file: string): ReadingThread {
  const waiting: ((answer: Answer) => void)[] = []
  let worker: Worker | undefined

  function start(): Worker {
    const library = createRequire(import.meta.url).resolve('better-sqlite3')
    let fault = { message: 'The database was closed.' }
    return new Worker(THREAD, { eval: true, execArgv: [], workerData: { library, file } })
      .on('message', (answer: Answer) => waiting.shift()?.(answer))
      .on('error', (error: Error) => (fault = error))
      .on('exit', () => {
        worker = undefined
        for (const settle of waiting.splice(0)) settle({ fault })
      })
  }

  return {
    async read({ sql, parameters }) {
      worker ??= start()
      worker.postMessage({ sql, parameters })
      const { rows = [], fault } = await new Promise<Answer>((resolve) => waiting.push(resolve))
      if (fault) throw Object.assign(new Error(fault.message), fault)
      return rows
    },
    close: async () => void (await worker?.terminate()),
  }
}
