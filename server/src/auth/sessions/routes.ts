import { pageAccessOf } from '@portico/shared/access'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { serializeAsIs } from '../../platform/http/serializeReplies.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { PageAnswer, PageQuery, Session } from './schemas.ts'
import { sessionOf } from './sessionOf.ts'

export const sessionRoutes: Routes = async (app) => {
  app.get(
    '/api/session',
    {
      config: { permission: 'signed-in' },
      schema: { response: { 200: Session } },
      serializerCompiler: serializeAsIs,
    },
    async ({ actor }) => sessionOf(app.services.settings, actor),
  )

  app.delete(
    '/api/session',
    {
      config: { permission: 'signed-in', sessionOnly: true },
      schema: { response: { 204: NoContent } },
    },
    async ({ actor, sessionId }, reply) => {
      const { db, sessions, streams } = app.services
      await sessions.end(reply, sessionId)
      streams.signOut(sessionId)
      await recordEvent(db, actor, { action: 'session.signOut' })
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
