import { acceptWebSockets } from '@portico/shared/gateway'
import type { FastifyPluginAsync } from 'fastify'
import { callService, createAgents } from './callService.ts'
import { trackOpenCalls } from './openCalls.ts'
import { passOn } from './passOn.ts'
import { recordCall } from './recordCall.ts'
import { targetOf, type GatewayRoute } from './targetOf.ts'
import { isVisitorsCall, limitVisitors } from './visitors.ts'

export const gatewayRoutes: FastifyPluginAsync = async (app) => {
  const agents = createAgents(app)
  const openCall = trackOpenCalls(app)
  const countVisit = limitVisitors()
  acceptWebSockets(app.server)

  // Bodies pass through as streams, whatever their type and size.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (_request, _body, done) => done(null))

  app.route<GatewayRoute>({
    method: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    url: '/api/apps/:app/*',
    config: { permission: 'app-holder', origin: 'both', visitor: isVisitorsCall },
    schema: { hide: true },
    async handler(request, reply) {
      const target = targetOf(request)
      if (!request.actor) countVisit(reply, target.app)
      const call = await openCall(reply)
      const answer = await recordCall(request, () => callService(request, target, call, agents))
      await passOn(reply, target, call, answer)
    },
  })
}
