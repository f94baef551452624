import type { Session } from '@portico/shared/contract'
import type { FastifyReply } from 'fastify'
import { admit } from '../../access/actors/admit.ts'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { findEnabledAccount } from '../../access/model/accounts.ts'
import { lastAnswerOf } from '../../backend/users.ts'
import type { Claimant } from '../../organisation/users/claimants.ts'
import { accountKey } from '../../organisation/users/signInFailures.ts'
import { now } from '../../platform/time/time.ts'
import { beginAttempt, type Attempt } from '../guessing/beginAttempt.ts'
import { signInCounters } from '../guessing/counters.ts'
import { knownBrowser, rememberBrowser } from '../guessing/knownBrowser.ts'
import { passSecondFactor } from '../secondFactor/passSecondFactor.ts'
import type { Proof } from '../sessions/openSessions.ts'
import { sessionOf } from '../sessions/sessionOf.ts'
import type { SignInSteps } from './schemas.ts'

/** Anyone can send a sign-in, so it gets far less room than other bodies. */
export const SIGN_IN_BODY_LIMIT = 16 * 1024

/** What a provider makes of a request. It proves who someone is, and leaves the rest to `signIn`. */
export interface Claim {
  method: Proof['method']
  /** The user whom the provider has resolved it to, or else the name that was given. */
  who: Claimant | string
  /** One answer for every failure, so that it tells nothing of the account. */
  refusal: Error
  /** Checks a secret that could be guessed, and says whose it is. Without it, `who` is proven. */
  prove?(): Promise<Claimant | Error>
  /** May still refuse a proven user, before they spend a code of their second factor. */
  check?(user: Claimant): Promise<void>
  /** The provider has asked for a second factor itself. */
  multiFactor?: boolean
  /** When the user proved it, if not just now. */
  verifiedAt?: string
  backendId?: string
  /** Runs once all has passed, and gives the user as they then are. */
  settle(user: Claimant): Promise<Claimant>
}

/**
 * The one path behind every provider: guessing limits, second factor, session and audit entry. Each
 * refusal names what is missing, and the caller repeats the request with it. So there is no
 * half-open session to store or to steal.
 */
export async function signIn(
  reply: FastifyReply,
  claim: Claim,
  { captcha, code }: SignInSteps,
): Promise<Session> {
  const { request } = reply
  const { method, who, refusal, prove, backendId } = claim
  let user = typeof who === 'string' ? undefined : who

  // With no secret and no code there is nothing to guess, so others' guesses must not stop it.
  let attempt: Attempt | undefined
  if (prove || code) {
    const counters = signInCounters(accountKey(who), request.ip, await knownBrowser(request, user))
    attempt = await beginAttempt(reply, { counters, user, captcha })
  }
  if (prove) {
    const proven = await prove()
    user = proven instanceof Error ? undefined : proven
    await attempt?.check(user?.enabled === 1, proven instanceof Error ? proven : refusal)
  }
  if (!user?.enabled) throw refusal
  await claim.check?.(user)

  const given = code && attempt ? { code, attempt } : undefined
  const secondFactor = claim.multiFactor || (await passSecondFactor(request, user, given))
  const settled = await claim.settle(user)
  // A back end may tell names apart that look alike here. One's sign-in must not excuse the other's.
  const isCounted = typeof who === 'string' || who.id === user.id
  if ((prove || secondFactor) && isCounted) await attempt?.succeed()
  const proof = { method, backendId, secondFactor, verifiedAt: claim.verifiedAt ?? now() }
  return startSession(reply, settled, proof, refusal)
}

/** Gives the browser a new session in place of any that it has. Throws if the user has changed. */
async function startSession(
  reply: FastifyReply,
  claimant: Claimant,
  proof: Proof,
  refusal: Error,
): Promise<Session> {
  const { db, settings, sessions, streams, access } = reply.server.services
  const isStarted = await sessions.start(reply, claimant, proof)
  const snapshot = access.current()
  const user = isStarted && (await findEnabledAccount(db, claimant.id))
  if (!user) throw refusal

  const replaced = sessions.idIn(reply.request)
  if (replaced) {
    await sessions.end(reply, replaced)
    streams.signOut(replaced)
  }
  await rememberBrowser(reply, claimant)
  const { method, secondFactor } = proof
  const details = method === 'password' ? { secondFactor } : { method, secondFactor }
  await recordEvent(db, { user, address: reply.request.ip }, { action: 'session.signIn', details })
  const backend = proof.backendId ? await lastAnswerOf(db, user.id) : undefined
  return sessionOf(settings, admit(snapshot, { ...user, backend }, []))
}
