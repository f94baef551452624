import replyFrom from '@fastify/reply-from'
import type { FastifyPluginAsync } from 'fastify'
import { Refusal } from '../http/Refusal.ts'
import { toBrowser, toService } from './headers.ts'
import { messages } from './messages.ts'
import { blameService, passOn } from './passOn.ts'
import { recordCalls } from './recordCalls.ts'
import { targetOf } from './targetOf.ts'

export const gatewayRoutes: FastifyPluginAsync = async (app) => {
  const { settings, identity } = app.services
  await app.register(replyFrom, {
    destroyAgent: true,
    disableCache: true,
    disableRequestLogging: true,
    // The library's default is to accept any certificate.
    undici: { headersTimeout: settings.gatewayTimeoutMs, connect: { rejectUnauthorized: true } },
  })

  recordCalls(app)

  // Bodies pass through as streams, whatever their type and size.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (_request, body, done) => done(null, body))

  app.route<{ Params: { app: string } }>({
    method: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    url: '/api/apps/:app/*',
    config: { permission: 'app-holder' },
    schema: { hide: true },
    errorHandler: blameService,
    async handler(request, reply) {
      const name = request.params.app
      const { base, path } = targetOf(request, name)
      const token = await identity.tokenFor(request.actor, name)

      return reply.from(base + path, {
        retryDelay: () => null,
        rewriteRequestHeaders: (_request, headers) =>
          Object.assign(toService(headers), {
            authorization: `Bearer ${token}`,
            'x-forwarded-for': request.ip,
          }),
        rewriteHeaders(headers) {
          const { location } = headers
          if (typeof location !== 'string' || !location.startsWith(`${base}/`)) {
            return toBrowser(headers)
          }
          return toBrowser({
            ...headers,
            location: `/api/apps/${name}${location.slice(base.length)}`,
          })
        },
        onResponse: (_request, _reply, response) => passOn(reply, response),
        onError(_reply, { error }) {
          const isSlow = 'statusCode' in error && error.statusCode === 504
          reply.send(
            isSlow
              ? new Refusal(504, messages.slow(name))
              : new Refusal(502, messages.unreachable(name)),
          )
        },
      })
    },
  })
}
