import type { IncomingHttpHeaders } from 'node:http'
import querystring from 'node:querystring'
import type { Connector, Credential } from '@portico/shared/contract'
import { parseSetCookie } from 'cookie'

/** All that a browser would hold for the back end, if it spoke to that itself. */
export interface Secrets {
  /** Absent until the user has signed in. */
  credential?: Credential | undefined
  cookies: Record<string, string>
}

const MAX_COOKIES = 30
/** A shorter value, a number or an address would also turn up where it is no secret. */
const LOOKS_SECRET = /^(?!\d+$)[\w.~%=+/|:-]{16,}$/

export function headersFor(connector: Connector, secrets: Secrets): Record<string, string> {
  const { credential, cookies } = secrets
  const cookie = Object.entries(cookies).map(([name, value]) => `${name}=${value}`)
  const own = Object.entries((credential && connector.headers?.(credential)) ?? {})
  return {
    ...(cookie.length > 0 && { cookie: cookie.join('; ') }),
    ...Object.fromEntries(own.map(([name, value]) => [name.toLowerCase(), value])),
  }
}

/** The secrets after a reply with these headers. One back end has them all, so paths do not count. */
export function afterReply(
  connector: Connector,
  { credential, cookies }: Secrets,
  headers: IncomingHttpHeaders,
): Secrets {
  const jar = new Map(Object.entries(cookies))
  for (const line of headers['set-cookie'] ?? []) {
    const { name, value, maxAge, expires } = parseSetCookie(line, { decode: (text) => text })
    const hasEnded = maxAge === undefined ? expires && expires < new Date() : maxAge <= 0
    if (!value || hasEnded) jar.delete(name)
    else if (jar.has(name) || jar.size < MAX_COOKIES) jar.set(name, value)
  }
  return {
    credential: (credential && connector.rotate?.(headers, credential)) ?? credential,
    cookies: Object.fromEntries(jar),
  }
}

/** The texts to keep from browsers and logs, the longest first. */
export function textsIn(...all: Secrets[]): string[] {
  const values = all.flatMap(({ credential = {}, cookies }) =>
    [credential, cookies].flatMap((part) => Object.values(part)),
  )
  const words = values
    // A credential may be a whole header, such as `Bearer …`. WebLogic adds a server after a `!`.
    .flatMap((value) => value.split(/[\s"!]/))
    // PHP and Express escape a value for its cookie, and not for a reply.
    .flatMap((word) => [word, querystring.unescape(word)])
  const spellings = words.filter((word) => LOOKS_SECRET.test(word)).flatMap(spellingsOf)
  return [...new Set(spellings)].sort((a, b) => b.length - a.length)
}

/** As it is, in a URL, and in the JSON of PHP and of Gson. */
function spellingsOf(word: string): string[] {
  const inJson = [word.replaceAll('/', '\\/'), word.replaceAll('=', '\\u003d')]
  return [word, encodeURIComponent(word), ...inJson]
}

/** It keeps the length, so a reply's `Content-Length` still holds. */
export function masked(text: string, hidden: readonly string[]): string {
  return hidden.reduce((rest, secret) => rest.replaceAll(secret, '*'.repeat(secret.length)), text)
}
