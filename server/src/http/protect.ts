import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Refusal } from './Refusal.ts'

const READS = ['GET', 'HEAD', 'OPTIONS']

/** What every reply has, unless its route says otherwise. */
export const DEFAULT_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "script-src 'self'; object-src 'none'; frame-ancestors 'self'",
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

/** Sets the default headers and refuses writes that another origin's page makes. */
export function protect(app: FastifyInstance): void {
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(DEFAULT_HEADERS)
    if (!READS.includes(request.method) && isForeign(request)) {
      throw new Refusal(403, 'The portal takes no changes from pages of another origin.')
    }
  })
}

function isForeign({ headers, host }: FastifyRequest): boolean {
  // The browser's own verdict holds behind any proxy, but it gives none over plain http.
  const site = headers['sec-fetch-site']
  if (site !== undefined) return site !== 'same-origin' && site !== 'none'
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== host
}
