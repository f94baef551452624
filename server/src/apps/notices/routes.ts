import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { ByApp } from '../registry/schemas.ts'
import { BY_NOTICE_TOKEN } from '../tokens/admitToken.ts'
import { inboxOf } from './inboxOf.ts'
import { Count, Inbox, NewNotice, Read } from './schemas.ts'
import type { Sender } from './targetsOf.ts'
import { addNotice, markRead, setCount } from './writes.ts'

const response = { 204: NoContent }
const description = 'Takes a notice token of the app, and no other credential.'

export const noticeRoutes: Routes = async (server) => {
  function senderOf({ app }: { app: string }): Sender {
    const { access, settings } = server.services
    const snapshot = access.current()
    return {
      app: found(snapshot.apps.get(app), 'app'),
      snapshot,
      backendApp: settings.backend?.app,
    }
  }

  server.post(
    '/api/notices/:app',
    { ...BY_NOTICE_TOKEN, schema: { description, params: ByApp, body: NewNotice, response } },
    async ({ params, body }, reply) => {
      await server.services.changeInboxes((tx) => addNotice(tx, senderOf(params), body))
      return reply.status(204).send()
    },
  )

  server.put(
    '/api/counts/:app',
    { ...BY_NOTICE_TOKEN, schema: { description, params: ByApp, body: Count, response } },
    async ({ params, body }, reply) => {
      await server.services.changeInboxes((tx) => setCount(tx, senderOf(params), body))
      return reply.status(204).send()
    },
  )

  server.get(
    '/api/inbox',
    { config: { permission: 'signed-in', passive: true }, schema: { response: { 200: Inbox } } },
    ({ actor }) => inboxOf(server.services.db, actor),
  )

  server.post(
    '/api/inbox/read',
    { config: { permission: 'signed-in', sessionOnly: true }, schema: { body: Read, response } },
    async ({ actor, body }, reply) => {
      await server.services.changeInboxes((tx) => markRead(tx, actor.user.id, body))
      return reply.status(204).send()
    },
  )
}
