import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { findClaimant } from '../../../organisation/users/claimants.ts'
import type { Routes } from '../../../platform/http/Routes.ts'
import { serializeAsIs } from '../../../platform/http/serializeReplies.ts'
import { SignInRefusal } from '../../../platform/refusals/SignInRefusal.ts'
import { spendTicket } from '../../../platform/secrets/spendTicket.ts'
import { Session } from '../../sessions/schemas.ts'
import { SignInSteps } from '../../signIn/schemas.ts'
import { SIGN_IN_BODY_LIMIT as bodyLimit, signIn, type Claim } from '../../signIn/signIn.ts'
import { beginFlow, finishFlow, FLOW_MS, voucherCookie } from './flow.ts'
import { requireSso, userIdOf } from './links.ts'

const config = { permission: 'open' } as const

const SsoStart = z.strictObject({
  // It travels in a cookie, where a longer one would not fit.
  redirect: z
    .string()
    .transform((path) => (Buffer.byteLength(JSON.stringify(path)) > 2000 ? undefined : path))
    .optional(),
  fresh: z.boolean().optional(),
})

export const ProviderUrl = z.object({ url: z.string() })

export const ssoRoutes: Routes = async (app) => {
  // A write, so that no other site can begin one for the user.
  app.post(
    '/api/sso',
    { config, bodyLimit, schema: { body: SsoStart, response: { 200: ProviderUrl } } },
    ({ body }, reply) => beginFlow(reply, body),
  )

  app.get(
    '/api/sso/callback',
    { config, exposeHeadRoute: false, schema: { description: 'The redirect URI.' } },
    async (_, reply) => reply.redirect(await finishFlow(reply), 303),
  )

  app.post(
    '/api/sso/session',
    {
      config,
      bodyLimit,
      schema: { body: SignInSteps, response: { 200: Session } },
      serializerCompiler: serializeAsIs,
    },
    async (request, reply) => {
      const session = await signIn(reply, await claimOf(request), request.body)
      voucherCookie(request).clear(reply)
      return session
    },
  )
}

async function claimOf(request: FastifyRequest): Promise<Claim> {
  const { db, settings } = request.server.services
  const refusal = new SignInRefusal('sso-failed')
  const voucher = await voucherCookie(request).read(request)
  const userId = voucher && (await userIdOf(db, requireSso(settings), voucher.subject))
  const who = userId && (await findClaimant(db, userId))
  if (!voucher || !who || !who.enabled) throw refusal
  return {
    method: 'sso',
    who,
    refusal,
    multiFactor: voucher.multiFactor,
    verifiedAt: voucher.verifiedAt,
    async settle(user) {
      if (!(await spendTicket(db, voucher.id, FLOW_MS))) throw refusal
      return user
    },
  }
}
