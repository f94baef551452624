import type { FastifyBaseLogger, FastifyInstance, FastifyRequest } from 'fastify'
import { LRUCache } from 'lru-cache'
import { deleteUnusedAnswers } from '../../../access/model/backendAnswers.ts'
import { BackendFault } from '../../../backend/link/BackendFault.ts'
import type { Conversation } from '../../../backend/link/converse.ts'
import type { Link } from '../../../backend/link/createLink.ts'
import type { Backend } from '../../../backend/openBackend.ts'
import { review } from '../../../backend/review.ts'
import { batchesOf } from '../../../platform/database/batchesOf.ts'
import { repeat } from '../../../platform/time/repeat.ts'
import { HOUR_MS, now, SECOND_MS } from '../../../platform/time/time.ts'
import { isPassive } from '../../guardRoutes.ts'

/** For each session on each replica. A use within that time is looked at when it is over. */
const READ_BEATS = 15
const SWEEP_BEATS = 5
const RETRY_MS = 30 * SECOND_MS
const AT_ONCE = 20

/** Keeps each session level with its sign-in at the back end. Call it before any route is added. */
export function followBackend(app: FastifyInstance, backend: Backend): void {
  app.addHook('onError', async (request, _reply, error) => warnOf(request.log, error))
  readOnUse(app, backend)
  const { beatMs } = backend.link.settings
  repeat(app, SWEEP_BEATS * beatMs, (signal) => signOutEnded(app, backend, signal))
  repeat(app, HOUR_MS, () => deleteUnusedAnswers(app.services.db))
}

function warnOf(log: FastifyBaseLogger, error: unknown): void {
  if (error instanceof BackendFault && error.detail) log.warn(`The back end: ${error.detail}`)
}

/** Never by the clock, which would keep alive a credential that slides with use. */
function readOnUse(app: FastifyInstance, backend: Backend): void {
  const { beatMs } = backend.link.settings
  const uses = new Map<string, FastifyRequest>()
  const lately = new LRUCache<string, true>({ max: 100_000, ttl: READ_BEATS * beatMs })

  app.addHook('onRequest', (request, reply, done) => {
    const isUse = request.actor?.user.backend && !isPassive(request)
    // Afterwards, as the call itself may be what changes the user's rights.
    if (isUse) reply.raw.once('close', () => uses.set(request.sessionId, request))
    done()
  })

  repeat(app, beatMs, async (signal) => {
    const due = [...uses].filter(([id]) => !lately.has(id))
    for (const batch of batchesOf(due, AT_ONCE)) {
      const reviews = batch.map(async ([id, request]) => {
        uses.delete(id)
        lately.set(id, true)
        await review(backend, request, signal).catch((error: unknown) => {
          if (!(error instanceof BackendFault)) throw error
          if (!signal.aborted) warnOf(request.log, error)
        })
      })
      await Promise.all(reviews)
    }
  })
}

/** It asks which sign-ins have no live session, and so misses no way in which one can end. */
async function signOutEnded(
  { services: { db, sessions }, log }: FastifyInstance,
  { link, vault }: Backend,
  signal: AbortSignal,
): Promise<void> {
  const live = db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .select('backendId')
    .where('backendId', 'is not', null)
    .where(sessions.isLive())
  const ended = await db
    .selectFrom('backendSessions')
    .select('id')
    .where('heldUntil', '<=', now())
    .except(live.$castTo<{ id: string }>())
    .execute()

  async function signOut({ id }: { id: string }): Promise<void> {
    const kept = await vault.find({ id })
    if (!kept || !(await vault.hold(kept, RETRY_MS))) return
    const conversation = { ...kept, signal }
    try {
      // A refresh token outlives the credential, and only a sign-out that is heard ends it.
      if (link.connector.renew) await renewIfNeeded(link, conversation)
      await link.signOut(conversation)
    } catch (error) {
      if (!signal.aborted) warnOf(log, error)
      if (mayRecover(error)) return vault.save(kept, conversation.secrets)
    }
    await vault.remove(id)
  }
  for (const batch of batchesOf(ended, AT_ONCE)) {
    if (!signal.aborted) await Promise.all(batch.map(signOut))
  }
}

async function renewIfNeeded(link: Link, conversation: Conversation): Promise<void> {
  try {
    if (!(await link.read(conversation))) await link.renew(conversation)
  } catch (error) {
    if (mayRecover(error)) throw error
  }
}

function mayRecover(error: unknown): boolean {
  return error instanceof BackendFault && error.kind !== 'broken'
}
