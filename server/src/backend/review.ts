import { setTimeout } from 'node:timers/promises'
import type { FastifyRequest } from 'fastify'
import { recordEvent } from '../access/audit/recordEvent.ts'
import { now } from '../platform/time/time.ts'
import { BackendFault } from './link/BackendFault.ts'
import type { Conversation } from './link/converse.ts'
import type { Secrets } from './link/secrets.ts'
import { conversationFor, type Backend } from './openBackend.ts'
import type { Kept } from './openVault.ts'
import { findLink, keepAnswer } from './users.ts'

const POLL_MS = 50

/**
 * Asks the back end about the caller once more, and keeps its answer. After an expiry it renews the
 * credential, on one replica at a time, or else ends the session. Gives the secrets that worked.
 */
export async function review(
  { link, vault }: Backend,
  request: FastifyRequest,
  signal?: AbortSignal,
): Promise<Secrets | undefined> {
  const { db } = request.server.services
  const { actor, sessionId } = request
  // A renewal is two steps.
  const holdMs = 3 * link.settings.timeoutMs
  const deadline = Date.now() + holdMs

  /** What a step has learnt is kept even if it then fails: a refresh token may work only once. */
  async function step<Result>(kept: Kept, work: (talk: Conversation) => Promise<Result>) {
    const conversation = { ...conversationFor(request, kept.secrets), signal }
    return work(conversation).finally(() => vault.save(kept, conversation.secrets))
  }

  async function read(kept: Kept): Promise<Secrets | undefined> {
    const reading = await step(kept, link.read)
    if (!reading || reading.subject !== (await findLink(db, actor.user.id))?.subject)
      return undefined
    await keepAnswer(db, kept, reading, actor)
    // Not those of the reply: a cookie or token that changes with each is no reason to repeat a call.
    return kept.secrets
  }

  async function renewOrEnd(kept: Kept): Promise<Secrets | undefined> {
    try {
      const renewed = (await step(kept, link.renew)) && (await vault.find({ sessionId }))
      const secrets = renewed ? await read(renewed) : undefined
      if (secrets) return secrets
      // The sweep then signs out there too, in case that only this credential has expired.
      await db.deleteFrom('sessions').where('id', '=', sessionId).execute()
      await recordEvent(db, actor, { action: 'session.expire' })
      return undefined
    } finally {
      await vault.release(kept.id)
    }
  }

  let expired: string | undefined
  while (Date.now() < deadline) {
    const kept = await vault.find({ sessionId })
    if (!kept) return undefined
    const secrets = kept.sealed === expired ? undefined : await read(kept)
    if (secrets) return secrets
    expired = kept.sealed
    if (kept.heldUntil <= now() && (await vault.hold(kept, holdMs))) return renewOrEnd(kept)
    await setTimeout(POLL_MS)
  }
  throw new BackendFault('slow', 'A renewal on another replica did not end in time.')
}
