import Fastify, { type FastifyInstance } from 'fastify'
import { accountRoutes } from './accountRoutes.ts'
import type { Data } from './data.ts'
import { guard } from './guard.ts'
import { workRoutes } from './workRoutes.ts'

/** A small back end that speaks as RuoYi-Vue does, and knows nothing of the portal. */
export function createDepot(data: Data): FastifyInstance {
  const app = Fastify({ forceCloseConnections: true })
  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, body, done) => done(null, Object.fromEntries(new URLSearchParams(String(body)))),
  )
  guard(app, data)
  accountRoutes(app, data)
  workRoutes(app, data)
  return app
}
