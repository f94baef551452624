import type { OutgoingHttpHeaders } from 'node:http'
import type { Routes } from '../../platform/http/Routes.ts'

export const eventRoutes: Routes = async (app) => {
  app.get(
    '/api/events',
    {
      config: { permission: 'signed-in', passive: true },
      exposeHeadRoute: false,
      schema: { description: 'Server-sent events: `revision` and `signed-out`.' },
    },
    ({ sessionId, actor, query }, reply) => {
      // Straight to the response, as a stream in between would be kept for every open page.
      const headers = reply.type('text/event-stream').header('x-accel-buffering', 'no').getHeaders()
      reply.hijack().raw.writeHead(200, headers as OutgoingHttpHeaders)
      app.services.streams.add(sessionId, reply.raw, actor.user)
      // Only the shell asks for these, so it is no part of the schema, and scripts never get them.
      if ('inbox' in Object(query)) void app.services.inboxEvents.add(sessionId, reply.raw, actor)
    },
  )
}
