import type { OutgoingHttpHeaders } from 'node:http'
import { acceptWebSockets } from '@portico/shared/gateway'
import type { FastifyPluginAsync } from 'fastify'
import { callBackend } from './callBackend.ts'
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
    config: { permission: 'app-holder', origin: 'both', inert: true, visitor: isVisitorsCall },
    schema: { hide: true },
    async handler(request, reply) {
      const target = targetOf(request)
      if (!request.actor) countVisit(reply, target.app)
      const call = await openCall(reply)
      const send = (own: OutgoingHttpHeaders) =>
        recordCall(request, () => callService(request, target, call, agents, own))
      const { actor } = request
      if (actor && target.backend) return callBackend(reply, target.backend, target, call, send)

      const token = actor && (await app.services.identity.tokenFor(actor, target.app))
      await passOn(
        reply,
        target,
        call,
        await send(token ? { authorization: `Bearer ${token}` } : {}),
      )
    },
  })
}
