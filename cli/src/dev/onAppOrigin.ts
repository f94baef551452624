import type { IncomingMessage, ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { forward, relay } from './forward.ts'
import { appAt, type LocalOrigins } from './localOrigins.ts'
import { isInert, toBrowser, toPortal } from './proxied.ts'
import { sendProblem } from './replies.ts'

/** The portal's page is on another site than the frame here, whatever it is in the real portal. */
const IN_A_FRAME = '; SameSite=None; Secure; Partitioned'

/** An isolated app's real origin, by proxy. */
export async function onAppOrigin(
  request: IncomingMessage,
  response: ServerResponse,
  { realOf, portals, locationFor, pageFor }: LocalOrigins,
): Promise<void> {
  const origin = realOf(appAt(request) ?? '')
  if (!origin) return sendProblem(response, 403, `Open ${portals[0]} instead.`)
  const { target, headers } = toPortal(request, origin)
  const wantsPage = headers.accept?.includes('text/html') && request.method === 'GET'
  if (wantsPage) headers['accept-encoding'] = 'identity'

  const reply = await forward(request, response, target, headers)
  const passed = toBrowser(reply, locationFor)
  const policy = String(reply.headers['content-security-policy'] ?? '')
  passed['content-security-policy'] = policy.replace(
    /frame-ancestors [^;]*/,
    `frame-ancestors 'self' ${portals.join(' ')}`,
  )
  passed['set-cookie'] &&= passed['set-cookie'].map(
    (cookie) => cookie.replace(/;\s*(samesite=\w+|partitioned)/gi, '') + IN_A_FRAME,
  )
  const isPage = wantsPage && !isInert(reply) && passed['content-type']?.startsWith('text/html')
  if (!isPage) return relay(reply, response, passed)

  // Byte for byte, as a site's other pages may be in any encoding.
  const html = pageFor((await buffer(reply)).toString('latin1'))
  const { 'content-length': _, ...rest } = passed
  response.writeHead(reply.statusCode ?? 502, rest).end(html, 'latin1')
}
