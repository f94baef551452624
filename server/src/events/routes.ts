import { PassThrough } from 'node:stream'
import type { Routes } from '../http/Routes.ts'

export const eventRoutes: Routes = async (app) => {
  app.get(
    '/api/events',
    {
      config: { permission: 'signed-in', passive: true },
      exposeHeadRoute: false,
      schema: { description: 'Server-sent events: `revision` and `signed-out`.' },
    },
    async ({ sessionId }, reply) => {
      const stream = new PassThrough()
      app.services.streams.add(sessionId, stream)
      return reply.type('text/event-stream').header('x-accel-buffering', 'no').send(stream)
    },
  )
}
