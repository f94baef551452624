import type { FastifyRequest } from 'fastify'
import { findClaimant } from '../../../organisation/users/claimants.ts'
import { hasUsername } from '../../../organisation/users/queries.ts'
import type { Routes } from '../../../platform/http/Routes.ts'
import { serializeAsIs } from '../../../platform/http/serializeReplies.ts'
import { message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import { SignInRefusal } from '../../../platform/refusals/SignInRefusal.ts'
import { isPassword } from '../../../platform/secrets/passwordHashes.ts'
import { now } from '../../../platform/time/time.ts'
import { Session } from '../../sessions/schemas.ts'
import { SIGN_IN_BODY_LIMIT, signIn, type Claim } from '../../signIn/signIn.ts'
import { replacePassword, requireGoodReplacement } from './replacePassword.ts'
import { Credentials } from './schemas.ts'
import { upgradeHash } from './upgradeHash.ts'

export const passwordRoutes: Routes = async (app) => {
  app.post(
    '/api/session',
    {
      config: { permission: 'open' },
      bodyLimit: SIGN_IN_BODY_LIMIT,
      schema: { body: Credentials, response: { 200: Session } },
      serializerCompiler: serializeAsIs,
    },
    async (request, reply) => signIn(reply, await claimOf(request, request.body), request.body),
  )
}

async function claimOf(
  request: FastifyRequest,
  { username, password, newPassword }: Credentials,
): Promise<Claim> {
  const { db, settings } = request.server.services
  if (!settings.passwordSignIn) throw new Refusal(403, message('password.passwordsOff'))
  const found = await findClaimant(db, hasUsername(username))
  const refusal = new Refusal(401, message('password.wrong'))
  return {
    method: 'password',
    who: found ?? username,
    refusal,
    prove: async () =>
      ((await isPassword(password, found?.passwordHash ?? null)) && found) || refusal,
    async check({ username, passwordExpiresAt }) {
      if (passwordExpiresAt !== null) {
        if (passwordExpiresAt <= now()) throw new SignInRefusal('password-expired')
        if (newPassword === undefined) throw new SignInRefusal('new-password')
        await requireGoodReplacement({ password, newPassword }, { username, settings })
      } else if (newPassword !== undefined) {
        throw new Refusal(400, message('password.notOneTime'), 'newPassword')
      }
    },
    settle: (user) =>
      newPassword === undefined
        ? upgradeHash(db, user, password)
        : replacePassword(request, user, newPassword),
  }
}
