import type { FastifyBaseLogger } from 'fastify'
import { DatabaseFault } from '../../platform/database/DatabaseFault.ts'
import { gather } from '../../platform/database/gather.ts'
import type { Database } from '../../platform/database/tables.ts'
import { readRevision } from '../store/changeLog.ts'
import type { AccessStore } from '../store/openAccessStore.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    follower: Follower
  }
}

const POLL_MS = 250
/** A second, counted in ticks so that a stall of this process is not held against the database. */
const PATIENCE = { ticks: 10, tickMs: 100 }

export interface Follower {
  /** Whether the last attempt to read the revision succeeded. */
  readonly isInTouch: boolean
  /** Resolves once the access store has all that was committed before the call, or refuses. */
  catchUp(): Promise<void>
  close(): Promise<void>
}

/** Keeps the access store level with what other processes write. */
export function followRevision(
  db: Database,
  access: AccessStore,
  log: FastifyBaseLogger,
): Follower {
  let fault: DatabaseFault | undefined
  let running = Promise.resolve()
  let waiting: Promise<void> | undefined
  const poll = setInterval(nextCheck, POLL_MS).unref()

  async function check(): Promise<void> {
    try {
      const known = access.current().revision
      const stored = await inTime(readRevision(db))
      // A write of this process may have overtaken the answer, so "lower" means lower than before.
      const hasMoved = stored > access.current().revision || stored < known
      // After a failover the same number can stand for another write, which only the log tells.
      if (hasMoved || fault) await access.refresh()
      if (fault) log.warn('The database is back.')
      fault = undefined
    } catch (error) {
      if (!fault) log.error(error, 'The revision cannot be read. Requests get 503 until it can.')
      fault = error instanceof DatabaseFault ? error : new DatabaseFault('away', error)
    }
  }

  /** A check that is under way may have read too early, so all who come meanwhile share the next. */
  function nextCheck(): Promise<void> {
    return (waiting ??= running.then(() => {
      waiting = undefined
      return (running = check())
    }))
  }

  // Or a crowd on new connections, which Node accepts one at a time, would each get a query.
  const checkForAll = gather(nextCheck)

  return {
    get isInTouch() {
      return !fault
    },
    async catchUp() {
      if (!fault) await checkForAll(Symbol())
      if (fault) throw fault
    },
    async close() {
      clearInterval(poll)
      await (waiting ?? running)
    },
  }
}

function inTime<Result>(answer: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    let ticks = 0
    const timer = setInterval(() => {
      if (++ticks < PATIENCE.ticks) return
      clearInterval(timer)
      reject(new Error('The database gave no answer for a second.'))
    }, PATIENCE.tickMs)
    answer.then(resolve, reject).finally(() => clearInterval(timer))
  })
}
