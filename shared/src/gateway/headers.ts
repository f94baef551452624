import type { IncomingMessage } from 'node:http'
import { SIGN_IN_HEADER, USER_HEADER } from '../contract/index.ts'

/** By their names in lower case. */
type HeaderFields = Record<string, string | string[] | undefined>

/** A call on its way from a browser to an app's service. */
export interface GatewayCall {
  app: string
  /** The app's API address, with no slash at its end. */
  base: string
  /** What follows it, with the query. */
  path: string
}

const ONE_HOP = /^(connection|keep-alive|proxy(-.*)?|te|trailer|transfer-encoding|upgrade|expect)$/

const KEPT_FROM_SERVICE = [
  ONE_HOP,
  /^(host|cookie|authorization|content-length)$/,
  // A service may believe these over the address, method and path that the gateway checked.
  /^(x-)?forwarded(-.*)?$|(^|-)(real|client)-ip$/,
  /^x-(original|rewrite)-(url|uri|method|forwarded-for)$/,
  /^x-(http-method|http-method-override|method-override)$/,
]

// A service's reply comes from the portal's origin, so it may not speak for that origin.
const KEPT_FROM_BROWSER = [
  ONE_HOP,
  /^(set-cookie|set-login|clear-site-data|strict-transport-security|alt-svc|refresh)$/,
  /^(service-worker-allowed|access-control-.*|content-security-policy.*|speculation-rules)$/,
  /^(cross-origin-.*-policy.*|origin-agent-cluster)$/,
  /^(nel|report-to|reporting-endpoints|(accept|critical)-ch|use-as-dictionary)$/,
  /^(x-accel-(redirect|expires)|surrogate-control|.*cache-control)$/,
]

const NO_SCRIPT = "script-src 'none'; form-action 'none'; frame-ancestors 'self'"
const INERT = `sandbox allow-downloads; default-src 'none'; img-src data:; style-src 'unsafe-inline'; ${NO_SCRIPT}`
/** Browsers' own viewers and players fail in a sandbox. After a comma, another type could follow. */
const PLAYED = /^(application\/pdf|(audio|video)\/[\w.-]+) *(;[^,]*)?$/i
const SCRIPT_TYPES = /(application|text)\/(x-)?(java|ecma|j|live)script[\d.]*/gi

/** Whoever sends them adds the caller's identity, and `framingOf` the call. */
export function toService(headers: HeaderFields): HeaderFields {
  return keep(headers, (sent) => {
    // CGI, PHP and WSGI read `x_real_ip` and `x.real.ip` as `x-real-ip`.
    const name = sent.replace(/[^a-z\d]/g, '-')
    return name !== USER_HEADER && !KEPT_FROM_SERVICE.some((names) => names.test(name))
  })
}

/** The header that says where a body ends. A read has none, as back ends disagree on one there. */
export function framingOf({
  method,
  headers,
}: Pick<IncomingMessage, 'method' | 'headers'>): HeaderFields | undefined {
  if (method === 'GET' || method === 'HEAD') return undefined
  if (headers['transfer-encoding']) return { 'transfer-encoding': 'chunked' }
  const length = headers['content-length']
  return length === undefined ? undefined : { 'content-length': length }
}

/** A service may serve what any user uploaded, so its reply is data: it is never a page or a script. */
export function toBrowser(headers: HeaderFields): HeaderFields {
  const type = String(headers['content-type'] ?? '')
  const disposition = headers['content-disposition']
  return {
    // After `content-length`, Node garbles a file name that is not ASCII, or throws.
    ...(disposition && { 'content-disposition': disposition }),
    ...keep(
      headers,
      (name) => name !== SIGN_IN_HEADER && !KEPT_FROM_BROWSER.some((names) => names.test(name)),
    ),
    // With `nosniff`, no page or worker runs it, even over plain http, where no request says its use.
    ...(type && { 'content-type': type.replace(SCRIPT_TYPES, 'text/plain') }),
    'x-content-type-options': 'nosniff',
    'content-security-policy': PLAYED.test(type) ? NO_SCRIPT : INERT,
    'cache-control': 'no-store',
    'referrer-policy': 'same-origin',
  }
}

/** Where the browser finds what a service's `Location` names, or nothing if that is no URL. */
export function locationFor({ app, base, path }: GatewayCall, given: string): string | undefined {
  // Node reads a header byte by byte, and the parser would take each for a character.
  const escaped = given.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
  let url: URL
  try {
    url = new URL(escaped, base + path)
  } catch {
    return undefined
  }
  const service = new URL(base)
  if (url.origin !== service.origin) return url.href

  const own = `/api/apps/${app}`
  const roots = [own, service.pathname.replace(/\/$/, '')]
  const root = roots.find((root) => `${url.pathname}/`.startsWith(`${root}/`)) ?? ''
  return own + (url.pathname.slice(root.length) || '/') + url.search + url.hash
}

function keep(headers: HeaderFields, isKept: (name: string) => boolean): HeaderFields {
  const forOneHop = String(headers['connection']).toLowerCase().split(/ *, */)
  const kept: HeaderFields = {}
  for (const name in headers) {
    if (isKept(name) && !forOneHop.includes(name)) kept[name] = headers[name]
  }
  return kept
}
