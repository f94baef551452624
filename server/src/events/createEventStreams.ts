import type { Writable } from 'node:stream'
import type { AccessStore } from '../access/openAccessStore.ts'
import type { Sessions } from '../sessions/openSessions.ts'

const HEARTBEAT_MS = 20_000

export interface EventStreams {
  add(sessionId: string, stream: Writable): void
  signOut(sessionId: string): void
  close(): void
}

/** Tells open pages the revision, when it moves and as a heartbeat, or that their session ended. */
export function createEventStreams(
  access: AccessStore,
  sessions: Sessions,
  onError: (error: unknown) => void,
): EventStreams {
  const streams = new Map<Writable, string>()
  const heartbeat = setInterval(announce, HEARTBEAT_MS).unref()
  access.onChange(announce)

  function sendRevision(stream: Writable): void {
    // A reader that has stalled needs no backlog: the next heartbeat says the same.
    if (!streams.has(stream) || stream.writableNeedDrain) return
    stream.write(event('revision', { revision: access.current().revision }))
  }

  function finish(stream: Writable, lastWords = ''): void {
    if (streams.delete(stream)) stream.end(lastWords)
  }

  function announce(): void {
    const open = [...streams]
    sessions.liveAmong(open.map(([, sessionId]) => sessionId)).then((live) => {
      for (const [stream, sessionId] of open) {
        if (live.has(sessionId)) sendRevision(stream)
        else finish(stream, event('signed-out'))
      }
    }, onError)
  }

  return {
    add(sessionId, stream) {
      if (stream.destroyed) return
      streams.set(stream, sessionId)
      stream.once('close', () => streams.delete(stream))
      sendRevision(stream)
    },
    signOut(sessionId) {
      for (const [stream, id] of streams) if (id === sessionId) finish(stream, event('signed-out'))
    },
    close() {
      clearInterval(heartbeat)
      for (const stream of streams.keys()) finish(stream)
    },
  }
}

function event(name: string, data: object = {}): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`
}
