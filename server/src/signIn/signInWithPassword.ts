import type { Session } from '@portico/shared/access'
import type { FastifyReply } from 'fastify'
import { Refusal } from '../http/Refusal.ts'
import { replacePassword, requireGoodReplacement } from '../passwords/replacePassword.ts'
import { upgradeHash } from '../passwords/upgradeHash.ts'
import { passSecondFactor } from '../secondFactor/passSecondFactor.ts'
import { isPassword } from '../passwords/hashes.ts'
import { hasUsername } from '../users/queries.ts'
import { beginSignIn, finishSignIn } from './attempts.ts'
import { findClaimant } from './claimants.ts'
import { messages } from './messages.ts'
import type { Credentials } from './schemas.ts'
import { SignInRefusal } from './SignInRefusal.ts'
import { now } from './time.ts'

/**
 * Each refusal names what is missing, and the caller repeats the request with it. So there is no
 * half-open session to store or to steal.
 */
export async function signInWithPassword(
  reply: FastifyReply,
  { username, password, newPassword, code, captcha }: Credentials,
): Promise<Session> {
  const { request } = reply
  const { db, settings } = reply.server.services
  if (!settings.passwordSignIn) throw new Refusal(403, messages.passwordsOff)

  const wrong = new Refusal(401, messages.wrong)
  let user = await findClaimant(db, hasUsername(username))
  const attempt = await beginSignIn(reply, user ?? username, captcha)
  const isRight = await isPassword(password, user?.passwordHash ?? null)
  await attempt.check(isRight && user?.enabled === 1, wrong)
  if (!user) throw wrong

  // Before the code is asked for, as a refused password would waste it.
  const { passwordExpiresAt } = user
  if (passwordExpiresAt !== null) {
    if (passwordExpiresAt <= now()) throw new SignInRefusal('password-expired')
    if (newPassword === undefined) throw new SignInRefusal('new-password')
    await requireGoodReplacement({ password, newPassword }, { username: user.username, settings })
  } else if (newPassword !== undefined) {
    throw new Refusal(400, messages.notOneTime, 'newPassword')
  }

  const secondFactor = await passSecondFactor(request, user, code ? { code, attempt } : undefined)
  await attempt.succeed()
  user = await (newPassword === undefined
    ? upgradeHash(db, user, password)
    : replacePassword(request, user, newPassword))
  return finishSignIn(reply, user, { method: 'password', secondFactor, verifiedAt: now() }, wrong)
}
