import type { Account } from '../access/accounts.ts'
import { recordEvent } from '../audit/recordEvent.ts'
import type { Database } from '../database/tables.ts'
import { NoContent } from '../http/fields.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { hashChosenPassword } from '../passwords/hashChosenPassword.ts'
import { savePassword } from '../users/rows.ts'
import { hashOf } from './invite.ts'
import { Activation, LinkOwner, LinkToken } from './schemas.ts'

export const activationRoutes: Routes = async (app) => {
  const config = { permission: 'open' } as const

  // A POST, because the token must stay out of URLs.
  app.post(
    '/api/activation/check',
    { config, schema: { body: LinkToken, response: { 200: LinkOwner } } },
    ({ body }) => ownerOf(app.services.db, body.token),
  )

  app.post(
    '/api/activation',
    { config, schema: { body: Activation, response: { 204: NoContent } } },
    async ({ body: { token, password }, ip }, reply) => {
      const user = await ownerOf(app.services.db, token)
      const passwordHash = await hashChosenPassword(app.services, user, password)
      const author = { user, address: ip, via: 'activation link' }
      await app.services.access.changeAsOperator(
        async ({ tx }) => {
          // Once more, as another request may have used the link meanwhile.
          await ownerOf(tx, token)
          await tx.deleteFrom('activations').where('userId', '=', user.id).execute()
          await savePassword(tx, user.id, passwordHash)
          await recordEvent(tx, author, { action: 'user.activate', target: user.username })
        },
        { author, users: [user.id] },
      )
      return reply.status(204).send()
    },
  )
}

/** A link is good only until its user has a password, however they came by one. */
async function ownerOf(db: Database, token: string): Promise<Omit<Account, 'enabled' | 'roles'>> {
  const user = await db
    .selectFrom('activations')
    .innerJoin('users', 'users.id', 'userId')
    .select(['id', 'username', 'name', 'departmentId'])
    .where('hash', '=', hashOf(token))
    .where('expiresAt', '>', new Date().toISOString())
    .where('passwordHash', 'is', null)
    .where('enabled', '=', 1)
    .executeTakeFirst()
  if (!user)
    throw new Refusal(404, 'This link was used or has expired. Ask an admin for a new one.')
  return user
}
