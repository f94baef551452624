import type { Writable } from 'node:stream'
import type { Account } from '../../access/model/accounts.ts'
import type { Audience } from '../../access/store/audienceOf.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { DatabaseFault } from '../../platform/database/DatabaseFault.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { pagesOf } from './pagesOf.ts'
import { batchSizeFor, event, pause } from './telling.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    streams: EventStreams
  }
}

const HEARTBEAT_MS = 20_000
/** Signing out moves no revision, so only looking tells that it happened on another replica. */
const SESSION_CHECK = { everyMs: 750, streams: 500 }

interface Page {
  stream: Writable
  sessionId: string
  userId: number
  /** The digest of what the back end gives its session. */
  answer: string | undefined
  /** No write after this revision concerns it. Unset while it has yet to hear of one that does. */
  since?: number | undefined
}

export interface EventStreams {
  add(sessionId: string, stream: Writable, user: Account): void
  signOut(sessionId: string): void
  count(): number
  close(): void
}

/**
 * Tells an open page the revision, when a write concerns it and as a heartbeat, or that its session
 * ended.
 */
export function createEventStreams(
  { db, access, sessions }: Pick<Services, 'db' | 'access' | 'sessions'>,
  onError: (error: unknown) => void,
): EventStreams {
  const pages = new Set<Page>()
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref()
  const sessionCheck = setInterval(checkSessions, SESSION_CHECK.everyMs).unref()
  let fullVisits = 0
  let isClosed = false
  access.onChange((audience) => void wake(audience))

  function sendRevision(page: Page): void {
    // A reader that has stalled needs no backlog: the next heartbeat says the same.
    if (!pages.has(page) || page.stream.writableNeedDrain) return
    const { revision } = access.current()
    page.since ??= revision
    const since = page.since === revision ? undefined : page.since
    page.stream.write(event('revision', { revision, since, backend: page.answer }))
  }

  function finish(page: Page, lastWords = ''): void {
    if (pages.delete(page)) page.stream.end(lastWords)
  }

  /** An outage is logged once, by whoever follows the revision. */
  function report(error: unknown): void {
    if (!isClosed && !(error instanceof DatabaseFault)) onError(error)
  }

  async function wake(audience: Audience): Promise<void> {
    const open = [...pages]
    const woken = await pagesOf({ db, access }, audience, open).catch((error: unknown) => {
      report(error)
      return open
    })
    for (const page of woken) page.since = undefined
    await visit(woken, batchSizeFor(woken.length), ({ since }) => since === undefined)
  }

  function beat(): void {
    void visit([...pages], batchSizeFor(pages.size), () => true)
  }

  /** A visit to all that is under way looks at every session, and a slow database needs no more work. */
  function checkSessions(): void {
    if (fullVisits === 0) void visit([...pages], SESSION_CHECK.streams, () => false)
  }

  /** Ends the streams whose sessions have ended. Tells those that are due, or have a new answer. */
  async function visit(some: Page[], size: number, isDue: (page: Page) => boolean): Promise<void> {
    const isFull = some.length === pages.size
    if (isFull) fullVisits++
    try {
      for (const batch of batchesOf(some, size)) {
        if (isClosed) return
        const paused = pause()
        const live = await sessions.liveAmong(batch.map(({ sessionId }) => sessionId))
        for (const page of batch) {
          const answer = live.get(page.sessionId) ?? undefined
          const isNews = isDue(page) || answer !== page.answer
          page.answer = answer
          if (!live.has(page.sessionId)) finish(page, event('signed-out'))
          else if (isNews) sendRevision(page)
        }
        await paused
      }
    } catch (error) {
      report(error)
    } finally {
      if (isFull) fullVisits--
    }
  }

  return {
    add(sessionId, stream, user) {
      if (stream.destroyed) return
      const page = { stream, sessionId, userId: user.id, answer: user.backend?.digest }
      pages.add(page)
      stream.once('close', () => pages.delete(page))
      sendRevision(page)
      if (isClosed) finish(page)
    },
    signOut(sessionId) {
      for (const page of pages) if (page.sessionId === sessionId) finish(page, event('signed-out'))
    },
    count: () => pages.size,
    close() {
      isClosed = true
      clearInterval(sessionCheck)
      clearInterval(heartbeat)
      for (const page of pages) finish(page)
    },
  }
}
