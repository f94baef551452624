import type { Writable } from 'node:stream'
import { admit, type Actor } from '../../access/actors/admit.ts'
import type { Account } from '../../access/model/accounts.ts'
import { changesBetween, readInboxRevision } from '../../apps/notices/changes.ts'
import { concernOf, type Concern } from '../../apps/notices/concernOf.ts'
import { inboxOf } from '../../apps/notices/inboxOf.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { DatabaseFault } from '../../platform/database/DatabaseFault.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { batchSizeFor, event, pause } from './telling.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    inboxEvents: InboxEvents
  }
}

const POLL_MS = 250

const EVERYONE: Concern = { mayInclude: () => true, includes: () => true }

interface Page {
  stream: Writable
  sessionId: string
  user: Account
  /** The portal's, when `user` was read. */
  revision: number
}

export interface InboxEvents {
  add(sessionId: string, stream: Writable, actor: Actor): Promise<void>
  close(): void
}

/** Tells a page when its user's notices or counts have changed, on whichever replica that was. */
export async function openInboxEvents(
  { db, access, sessions }: Pick<Services, 'db' | 'access' | 'sessions'>,
  onError: (error: unknown) => void,
): Promise<InboxEvents> {
  const pages = new Set<Page>()
  let seen = await readInboxRevision(db)
  let isClosed = false
  const timer = setTimeout(poll, POLL_MS).unref()

  function poll(): void {
    void catchUp()
      .catch(report)
      .then(() => isClosed || timer.refresh())
  }

  /** An outage is logged once, by whoever follows the portal's revision. */
  function report(error: unknown): void {
    if (!isClosed && !(error instanceof DatabaseFault)) onError(error)
  }

  async function catchUp(): Promise<void> {
    const latest = await readInboxRevision(db)
    if (latest !== seen && pages.size > 0) {
      const changes = await changesBetween(db, seen, latest)
      await wake(changes ? concernOf(changes) : EVERYONE)
    }
    seen = latest
  }

  async function wake(concern: Concern): Promise<void> {
    const candidates = [...pages].filter(({ user }) => concern.mayInclude(user.id))
    for (const batch of batchesOf(candidates, batchSizeFor(candidates.length))) {
      const paused = pause()
      await Promise.all(
        batch.map(async (page) => {
          const actor = await actorOf(page)
          if (actor && concern.includes(actor)) tell(page.stream, true)
        }),
      )
      await paused
    }
  }

  async function actorOf(page: Page): Promise<Actor | undefined> {
    const snapshot = access.current()
    // What the back end gives a session changes with no revision.
    if (page.revision !== snapshot.revision || page.user.backend) {
      const session = await sessions.withId(page.sessionId)
      if (!session) return undefined
      Object.assign(page, { user: session.user, revision: snapshot.revision })
    }
    return admit(snapshot, page.user, [])
  }

  return {
    async add(sessionId, stream, actor) {
      if (stream.destroyed) return
      const page = { stream, sessionId, user: actor.user, revision: actor.snapshot.revision }
      pages.add(page)
      stream.once('close', () => pages.delete(page))
      try {
        const { notices, counts } = await inboxOf(db, actor)
        tell(stream, notices.length + counts.length > 0)
      } catch (error) {
        report(error)
        tell(stream, true)
      }
    },
    close() {
      isClosed = true
      clearTimeout(timer)
    },
  }
}

/** With `inbox` false, the page need not look, as it would find nothing. */
function tell(stream: Writable, inbox: boolean): void {
  // A reader that has stalled is told when it connects again.
  if (stream.writableNeedDrain) stream.destroy()
  else if (!stream.writableEnded) stream.write(event('inbox', { inbox }))
}
