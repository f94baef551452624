import type { AppGrants } from '@portico/shared/access'
import { z } from 'zod'
import { findEnabledAccount } from '../access/accounts.ts'
import { admit } from '../access/admit.ts'
import { appGrantsOf } from '../access/digests.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'

const Scope = z.object({ all: z.boolean(), departmentIds: z.array(z.int()), own: z.boolean() })

const Grants: z.ZodType<AppGrants> = z
  .object({ digest: z.string(), roles: z.array(z.string()), codes: z.record(z.string(), Scope) })
  .meta({ id: 'AppGrants' })

export const identityRoutes: Routes = async (app) => {
  app.get(
    '/.well-known/jwks.json',
    { config: { permission: 'open' }, schema: { description: 'The keys of identity tokens.' } },
    async () => app.services.identity.publicKeys,
  )

  app.get(
    '/api/grants',
    // Services have no session. They show the identity token that the gateway sent them.
    { config: { permission: 'open' }, schema: { response: { 200: Grants } } },
    async ({ headers }, reply) => {
      const { identity, access, db } = app.services
      const snapshot = access.current()
      const named = await identity.read(headers.authorization?.replace(/^Bearer /i, '') ?? '')
      const user = named && (await findEnabledAccount(db, named.userId))
      if (!named || !user) {
        reply.header('www-authenticate', 'Bearer')
        throw new Refusal(401, 'This needs a current identity token of an enabled user.')
      }
      return appGrantsOf(admit(snapshot, user, []), named.app)
    },
  )
}
