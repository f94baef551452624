import type { Writable } from 'node:stream'
import type { AccessStore } from '../../access/store/openAccessStore.ts'
import type { Sessions } from '../../auth/sessions/openSessions.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { DatabaseFault } from '../../platform/database/DatabaseFault.ts'
import { batchSizeFor, event, pause } from './telling.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    streams: EventStreams
  }
}

const HEARTBEAT_MS = 20_000
/** Signing out moves no revision, so only looking tells that it happened on another replica. */
const SESSION_CHECK = { everyMs: 750, streams: 500 }

export interface EventStreams {
  /** `answer` is the digest of what the back end gives that session. */
  add(sessionId: string, stream: Writable, answer?: string): void
  signOut(sessionId: string): void
  count(): number
  close(): void
}

/** Tells open pages the revision, when it moves and as a heartbeat, or that their session ended. */
export function createEventStreams(
  access: AccessStore,
  sessions: Sessions,
  onError: (error: unknown) => void,
): EventStreams {
  const streams = new Map<Writable, string>()
  const answers = new WeakMap<Writable, string | undefined>()
  const heartbeat = setInterval(announce, HEARTBEAT_MS).unref()
  const sessionCheck = setInterval(checkSessions, SESSION_CHECK.everyMs).unref()
  let visits = 0
  let isClosed = false
  access.onChange(announce)

  function sendRevision(stream: Writable): void {
    // A reader that has stalled needs no backlog: the next heartbeat says the same.
    if (!streams.has(stream) || stream.writableNeedDrain) return
    const { revision } = access.current()
    stream.write(event('revision', { revision, backend: answers.get(stream) }))
  }

  function finish(stream: Writable, lastWords = ''): void {
    if (streams.delete(stream)) stream.end(lastWords)
  }

  function announce(): void {
    void visitLive(batchSizeFor(streams.size), { tellAll: true })
  }

  /** An announcement under way looks at every session too, and a slow database needs no more work. */
  function checkSessions(): void {
    if (visits === 0) void visitLive(SESSION_CHECK.streams, { tellAll: false })
  }

  /** Ends the streams whose sessions have ended, and tells those that the back end has news for. */
  async function visitLive(size: number, { tellAll }: { tellAll: boolean }): Promise<void> {
    visits++
    try {
      for (const batch of batchesOf([...streams], size)) {
        if (isClosed) return
        const paused = pause()
        const live = await sessions.liveAmong(batch.map(([, sessionId]) => sessionId))
        for (const [stream, sessionId] of batch) {
          const answer = live.get(sessionId) ?? undefined
          const isNews = tellAll || answer !== answers.get(stream)
          answers.set(stream, answer)
          if (!live.has(sessionId)) finish(stream, event('signed-out'))
          else if (isNews) sendRevision(stream)
        }
        await paused
      }
    } catch (error) {
      // An outage is logged once, by whoever follows the revision.
      if (!(error instanceof DatabaseFault)) onError(error)
    } finally {
      visits--
    }
  }

  return {
    add(sessionId, stream, answer) {
      if (stream.destroyed) return
      answers.set(stream, answer)
      streams.set(stream, sessionId)
      stream.once('close', () => streams.delete(stream))
      sendRevision(stream)
      if (isClosed) finish(stream)
    },
    signOut(sessionId) {
      for (const [stream, id] of streams) if (id === sessionId) finish(stream, event('signed-out'))
    },
    count: () => streams.size,
    close() {
      isClosed = true
      clearInterval(sessionCheck)
      clearInterval(heartbeat)
      for (const stream of streams.keys()) finish(stream)
    },
  }
}
