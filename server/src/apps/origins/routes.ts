import { APP_ORIGIN_PATHS, SIGN_IN_HEADER } from '@portico/shared/contract'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { portalOrigins } from '../../platform/http/appOrigin.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { originOfApp } from '../../platform/settings/appUrl.ts'
import { ByApp } from '../registry/schemas.ts'
import { takePass } from './appSessions.ts'
import { checkRoute } from './checkRoute.ts'

const Ticket = z.object({ ticket: z.string().max(1000) })
const Target = z.object({
  to: z
    .string()
    .max(8000)
    .regex(/^\/[!-~]*$/),
})

/** How a browser's session gets from the portal's origin to an app's. */
export const originRoutes: Routes = async (server) => {
  const config = { permission: 'app-holder', passive: true } as const
  const onAppOrigin = { ...config, origin: 'app' } as const

  server.register(checkRoute)

  server.post(
    '/api/app-tickets/:app',
    { config, schema: { hide: true, params: ByApp } },
    async (request) => {
      const { settings, appSessions } = server.services
      const { headers, socket, params, sessionId } = request
      requireOrigin(request, params.app)
      if (headers.origin && !portalOrigins(settings, socket).includes(headers.origin)) {
        throw new Refusal(409, message('origins.otherAddress', { origin: headers.origin }))
      }
      return { ticket: await appSessions.ticketFor(params.app, sessionId) }
    },
  )

  server.get(
    '/api/app-tickets/:app',
    { config, schema: { hide: true, params: ByApp, querystring: Target } },
    async (request, reply) => {
      const { params, query, sessionId } = request
      const origin = requireOrigin(request, params.app)
      const url = await server.services.appSessions.withPass(params.app, sessionId, query.to)
      return reply.redirect(origin + url)
    },
  )

  server.post(
    APP_ORIGIN_PATHS.session,
    { config: { permission: 'open', origin: 'app' }, schema: { hide: true, body: Ticket } },
    async ({ body }, reply) => {
      if (await server.services.appSessions.exchange(reply, body.ticket)) {
        return reply.status(204).send()
      }
      throw new Refusal(400, message('origins.badTicket'))
    },
  )

  server.get(
    APP_ORIGIN_PATHS.session,
    { config: onAppOrigin, schema: { hide: true } },
    (_, reply) => reply.status(204).send(),
  )

  server.post(
    APP_ORIGIN_PATHS.pass,
    { config: onAppOrigin, schema: { hide: true, body: Target } },
    async ({ appOrigin, sessionId, body }) => ({
      to: await server.services.appSessions.withPass(appOrigin?.app ?? '', sessionId, body.to),
    }),
  )
}

/** A window of its own lacks the cookie of a frame on another site, so it goes by the portal. */
export function fetchPassForWindows(server: FastifyInstance): void {
  server.addHook('onSend', (request, reply, payload, done) => {
    const { appOrigin, method, headers, socket, originalUrl } = request
    const isWindow = appOrigin && method === 'GET' && headers['sec-fetch-dest'] === 'document'
    if (isWindow && reply.hasHeader(SIGN_IN_HEADER)) {
      const [portal] = portalOrigins(server.services.settings, socket)
      const query = new URLSearchParams({ to: takePass(originalUrl).url })
      reply.status(302).header('location', `${portal}/api/app-tickets/${appOrigin.app}?${query}`)
    }
    done(null, payload)
  })
}

function requireOrigin({ server, actor }: FastifyRequest, name: string): string {
  const app = actor.snapshot.apps.get(name)
  const origin = app && originOfApp(server.services.settings, app)
  if (origin) return origin
  throw new Refusal(409, message(app?.isolated ? 'origins.none' : 'origins.trusted', { app: name }))
}
