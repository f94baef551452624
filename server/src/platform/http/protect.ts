import { FILE_POLICY, writePolicy } from '@portico/shared/gateway'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { message, type Message } from '../i18n/message.ts'
import { Refusal } from '../refusals/Refusal.ts'
import { isOnHttps } from '../secrets/cookies.ts'
import { portalOrigins } from './appOrigin.ts'

const READS = ['GET', 'HEAD', 'OPTIONS']
const HSTS = 'max-age=31536000; includeSubDomains'

/** What every reply has, unless its route says otherwise. */
const DEFAULT_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': writePolicy(FILE_POLICY),
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

/** Sets the default headers, and refuses what another origin's page asks with a user's cookie. */
export function protect(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(DEFAULT_HEADERS)
    if (isOnHttps(request)) reply.header('strict-transport-security', HSTS)
    // Over plain http nothing gives away a foreign `<img>` or `<script>`, so the browser must stop it.
    if (isPrivate(request)) reply.header('cross-origin-resource-policy', 'same-origin')
    if (request.appOrigin) {
      // Inline code and `eval` are allowed here: they reach no more than the app itself does.
      reply.header('content-security-policy', `frame-ancestors ${ancestorsOf(request)}`)
      // A process of its own, so that the portal goes on when the app hangs.
      if (isSecureContext(request)) reply.header('origin-agent-cluster', '?1')
    }
    const fault = isForeign(request) && faultOfForeign(request)
    done(fault ? new Refusal(403, fault) : undefined)
  })
}

/** Who may frame a reply from an app's origin, as a policy's sources. */
export function ancestorsOf({ server, socket }: FastifyRequest): string {
  return ["'self'", ...portalOrigins(server.services.settings, socket)].join(' ')
}

/** Elsewhere browsers ignore some headers, and log a complaint for each. */
export function isSecureContext({ headers }: FastifyRequest): boolean {
  return headers['sec-fetch-site'] !== undefined
}

function isPrivate({ appOrigin, is404, routeOptions }: FastifyRequest): boolean {
  return appOrigin !== undefined || (!is404 && routeOptions.config.permission !== 'open')
}

function faultOfForeign(request: FastifyRequest): Message | undefined {
  const { method, headers, routeOptions } = request
  if (!READS.includes(method) || headers.upgrade !== undefined) return message('http.foreign')
  const destination = headers['sec-fetch-dest']
  // The portal frames an app's pages, and `frame-ancestors` keeps out all others.
  const isFramed = destination === 'iframe' && routeOptions.config.origin === 'app'
  const isAllowed = !isPrivate(request) || destination === 'document' || isFramed
  return isAllowed ? undefined : message('http.foreignRead')
}

function isForeign({ headers, host, server, appOrigin }: FastifyRequest): boolean {
  // The browser's own verdict holds behind any proxy, but it gives none over plain http.
  const site = headers['sec-fetch-site']
  if (site !== undefined) return site !== 'same-origin' && site !== 'none'
  const { origin } = headers
  if (origin === undefined) return false
  if (appOrigin) return origin !== appOrigin.url
  return origin !== server.services.settings.publicUrl && URL.parse(origin)?.host !== host
}
