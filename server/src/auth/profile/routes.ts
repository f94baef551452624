import { sql } from 'kysely'
import { z } from 'zod'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { requirePortalAccount } from '../../organisation/users/backendPeople.ts'
import { findClaimant } from '../../organisation/users/claimants.ts'
import { Password } from '../../organisation/users/schemas.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { SignInRefusal } from '../../platform/refusals/SignInRefusal.ts'
import { isPassword } from '../../platform/secrets/passwordHashes.ts'
import { beginAttempt } from '../guessing/beginAttempt.ts'
import { profileCounters } from '../guessing/counters.ts'
import { rememberBrowser } from '../guessing/knownBrowser.ts'
import { beginFlow } from '../providers/oidc/flow.ts'
import { ProviderUrl } from '../providers/oidc/routes.ts'
import { replacePassword, requireGoodReplacement } from '../providers/password/replacePassword.ts'
import { GivenPassword } from '../providers/password/schemas.ts'
import { BySessionId, endOnline, listOnline, OnlineList } from '../sessions/online.ts'
import { proofOf } from '../sessions/proofOf.ts'
import { DONE, endOtherSessions, OWN, RECENT } from './routeOptions.ts'
import { SignInStatus } from './schemas.ts'
import { secondFactorRoutes } from './secondFactorRoutes.ts'
import { signInStatusOf } from './signInStatusOf.ts'

const MAX_LISTED = 100
const PasswordChange = z.strictObject({ password: GivenPassword, newPassword: Password })

/** What every user may do to their own account, whatever their roles. */
export const profileRoutes: Routes = async (app) => {
  app.register(secondFactorRoutes)

  app.get('/api/profile', { ...OWN, schema: { response: { 200: SignInStatus } } }, ({ actor }) =>
    signInStatusOf(app.services, actor.user.id),
  )

  app.put(
    '/api/profile/password',
    { ...OWN, schema: { body: PasswordChange, response: DONE } },
    async (request, reply) => {
      const { db, settings, sessions } = app.services
      const { actor, body } = request
      await requirePortalAccount(db, actor.user.id)
      if (!settings.passwordSignIn) throw new Refusal(409, message('profile.passwordsOff'))
      const proof = await proofOf(request)
      const user = found(await findClaimant(db, actor.user.id), 'user')
      const attempt = await beginAttempt(reply, { counters: profileCounters(user), user })
      const wrong = new SignInRefusal('password-wrong', { field: 'password' })
      await attempt.check(await isPassword(body.password, user.passwordHash), wrong)
      await requireGoodReplacement(body, { username: user.username, settings })

      const changed = await replacePassword(request, user, body.newPassword)
      // A new token, since the old one may be what was stolen.
      if (await sessions.start(reply, changed, proof)) await rememberBrowser(reply, changed)
      return reply.status(204).send()
    },
  )

  app.post(
    '/api/profile/sso',
    { ...RECENT, schema: { response: { 200: ProviderUrl } } },
    async ({ actor, sessionId }, reply) => {
      await requirePortalAccount(app.services.db, actor.user.id)
      return beginFlow(reply, { linkSession: sessionId, fresh: true })
    },
  )

  app.get(
    '/api/profile/sessions',
    { ...OWN, schema: { response: { 200: OnlineList } } },
    (request) =>
      listOnline(request, sql`"userId" = ${request.actor.user.id}`, {
        page: 1,
        pageSize: MAX_LISTED,
      }),
  )

  app.delete(
    '/api/profile/sessions/:id',
    { ...RECENT, schema: { params: BySessionId, response: DONE } },
    async ({ actor, params }, reply) => {
      const { id, username: target } = actor.user
      const own = sql<boolean>`"userId" = ${id} and "sessions"."id" = ${params.id}`
      const details = {
        sessions: found((await endOnline(app.services, own)) || undefined, 'session'),
      }
      await recordEvent(app.services.db, actor, { action: 'session.end', target, details })
      return reply.status(204).send()
    },
  )

  app.delete(
    '/api/profile/sessions',
    { ...RECENT, schema: { description: 'Ends all but this one.', response: DONE } },
    async (request, reply) => {
      const { actor } = request
      const details = { sessions: await endOtherSessions(request) }
      const target = actor.user.username
      await recordEvent(app.services.db, actor, { action: 'session.end', target, details })
      return reply.status(204).send()
    },
  )
}
