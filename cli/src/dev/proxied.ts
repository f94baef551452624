// What changes in a request and its reply, between a local origin and the real one that it stands for.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'

/** These speak for a host that this is not. */
const OF_THE_HOST = ['strict-transport-security', 'alt-svc']

/** The browser sees plain http, where it takes no cookie with a prefix that promises https. */
const PLAIN = 'portico-dev'

export function cookieOf({ headers }: IncomingMessage): string {
  return (headers.cookie ?? '').replaceAll(`${PLAIN}__`, '__')
}

export function toPortal(request: IncomingMessage, origin: string) {
  const target = new URL(origin + request.url)
  if (target.origin !== origin) throw new Error(`${request.url} is not a path.`)
  const headers = { ...request.headers, cookie: cookieOf(request) }
  // Any other origin stays as it is, for the portal to refuse.
  if (headers.origin === `http://${headers.host}`) headers.origin = origin
  return { target, headers }
}

/** Whether it is a service's reply. */
export function isInert({ headers }: IncomingMessage): boolean {
  return headers['content-security-policy']?.includes("script-src 'none'") ?? false
}

export function toBrowser(
  reply: IncomingMessage,
  locationFor: (location: string) => string,
): IncomingHttpHeaders {
  const { headers } = reply
  const kept = Object.entries(headers).filter(([name]) => !OF_THE_HOST.includes(name))
  const cookies = (headers['set-cookie'] ?? []).map((cookie) =>
    cookie.replace(/^__/, `${PLAIN}__`).replace(/;\s*(secure|domain=[^;]*)/gi, ''),
  )
  return {
    ...Object.fromEntries(kept),
    'set-cookie': cookies,
    ...(headers.location && { location: locationFor(headers.location) }),
  }
}
