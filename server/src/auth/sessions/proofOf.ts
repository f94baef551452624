import type { FastifyRequest } from 'fastify'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { SignInRefusal } from '../../platform/refusals/SignInRefusal.ts'
import { ago, MINUTE_MS } from '../../platform/time/time.ts'
import type { Proof } from './openSessions.ts'

const RECENT_MS = 10 * MINUTE_MS

/** How the caller's session began. */
export async function proofOf({ server, sessionId }: FastifyRequest): Promise<Proof> {
  const row = await server.services.db
    .selectFrom('sessions')
    .select(['method', 'secondFactor', 'verifiedAt', 'backendId'])
    .where('id', '=', sessionId)
    .executeTakeFirst()
  if (!row) throw new Refusal(403, message('apiTokens.sessionEnded'))
  return { ...row, secondFactor: row.secondFactor === 1 }
}

/** So that a stolen cookie or an unattended browser is not enough to take over the account. */
export async function requireRecentSignIn(request: FastifyRequest): Promise<void> {
  if ((await proofOf(request)).verifiedAt < ago(RECENT_MS)) throw new SignInRefusal('sign-in-again')
}
