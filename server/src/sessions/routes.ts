import { pageAccessOf } from '@portico/shared/access'
import type { FastifyReply } from 'fastify'
import { findEnabledAccount } from '../access/accounts.ts'
import { admit } from '../access/admit.ts'
import { recordEvent } from '../audit/recordEvent.ts'
import { NoContent } from '../http/fields.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { hasUsername } from '../users/queries.ts'
import { isPassword } from './passwords.ts'
import { Credentials, PageAnswer, PageQuery, Session } from './schemas.ts'
import { sessionOf } from './sessionOf.ts'

export const sessionRoutes: Routes = async (app) => {
  async function end(reply: FastifyReply, sessionId: string): Promise<void> {
    await app.services.sessions.end(reply, sessionId)
    app.services.streams.signOut(sessionId)
  }

  app.post(
    '/api/session',
    { config: { permission: 'open' }, schema: { body: Credentials, response: { 200: Session } } },
    async (request, reply) => {
      const { db, sessions, access } = app.services
      const named = await db
        .selectFrom('users')
        .select(['id', 'username', 'departmentId', 'passwordHash'])
        .where(hasUsername(request.body.username))
        .executeTakeFirst()
      const { id = 0, passwordHash = null } = named ?? {}
      const isRight = await isPassword(request.body.password, passwordHash)
      const started = isRight && passwordHash && (await sessions.start(reply, { id, passwordHash }))
      const snapshot = access.current()
      const user = started && (await findEnabledAccount(db, id))
      // A name that is nobody's is not recorded: it is often a password typed in the wrong box.
      const action = user ? 'session.signIn' : 'session.fail'
      await recordEvent(db, { user: named, address: request.ip }, { action })
      if (!user) throw new Refusal(401, 'The user name or password is wrong.')

      const replaced = await sessions.of(request)
      if (replaced) await end(reply, replaced.id)
      return sessionOf(admit(snapshot, user, []))
    },
  )

  app.get(
    '/api/session',
    { config: { permission: 'signed-in' }, schema: { response: { 200: Session } } },
    async ({ actor }) => sessionOf(actor),
  )

  app.delete(
    '/api/session',
    {
      config: { permission: 'signed-in', sessionOnly: true },
      schema: { response: { 204: NoContent } },
    },
    async ({ actor, sessionId }, reply) => {
      await end(reply, sessionId)
      await recordEvent(app.services.db, actor, { action: 'session.signOut' })
      return reply.status(204).send()
    },
  )

  app.get(
    '/api/session/page',
    {
      config: { permission: 'signed-in' },
      schema: { querystring: PageQuery, response: { 200: PageAnswer } },
    },
    async ({ actor, query }) => ({
      access: pageAccessOf(actor.access, actor.grants, query.path),
    }),
  )
}
