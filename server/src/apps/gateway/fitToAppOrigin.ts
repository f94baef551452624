import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import { ancestorsOf } from '../../platform/http/protect.ts'
import type { Target } from './targetOf.ts'

const POLICY = 'content-security-policy'

/** Changes the headers of a reply that leaves by an app's own origin, where the portal frames it. */
export function fitToAppOrigin(
  reply: FastifyReply,
  { app, backend }: Target,
  headers: Record<string, unknown>,
  given: IncomingHttpHeaders,
): void {
  const ancestors = ancestorsOf(reply.request)
  if (backend?.link.settings.app !== app) {
    headers[POLICY] = String(headers[POLICY]).replace("'self'", ancestors)
    // Chromium complains of it in a sandbox, and a reply that runs no script has no use for it.
    reply.removeHeader('origin-agent-cluster')
    return
  }
  // A back end's own pages, such as its API's docs, always shared the old front end's origin.
  const own = String(given[POLICY] ?? '').replace(/frame-ancestors[^;,]*;?/gi, '')
  headers[POLICY] = [own.trim() || [], `frame-ancestors ${ancestors}`].flat()
  if (given['content-type']) headers['content-type'] = given['content-type']
}
