import type { IncomingHttpHeaders } from 'node:http'
import { SIGN_IN_HEADER, USER_HEADER } from '@portico/shared/access'
import { DEFAULT_HEADERS } from '../http/protect.ts'

const ONE_HOP = ['connection', 'keep-alive', 'proxy-.*', 'te', 'trailer', 'upgrade', 'expect']

const KEPT_FROM_SERVICE = anyOf([
  ...ONE_HOP,
  'cookie',
  'authorization',
  USER_HEADER,
  // A service may believe these over the address, method and path that the gateway checked.
  'forwarded',
  'x-(forwarded-.*|real-ip|original-url|rewrite-url)',
  'x-(http-method|http-method-override|method-override)',
])

// A service's reply comes from the portal's origin, so it may not speak for that origin.
const KEPT_FROM_BROWSER = anyOf([
  ...ONE_HOP,
  ...Object.keys(DEFAULT_HEADERS),
  SIGN_IN_HEADER,
  'set-cookie',
  'clear-site-data',
  'strict-transport-security',
  'alt-svc',
  'service-worker-allowed',
  'access-control-.*',
  'x-accel-(redirect|expires)',
])

export function toService(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return without(headers, KEPT_FROM_SERVICE)
}

export function toBrowser(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const kept = without(headers, KEPT_FROM_BROWSER)
  const disposition = kept['content-disposition']
  // After `content-length`, Node garbles a file name that is not ASCII, or throws.
  return disposition === undefined ? kept : { 'content-disposition': disposition, ...kept }
}

function anyOf(names: string[]): RegExp {
  return new RegExp(`^(${names.join('|')})$`)
}

function without(headers: IncomingHttpHeaders, names: RegExp): IncomingHttpHeaders {
  const kept: IncomingHttpHeaders = {}
  for (const name in headers) if (!names.test(name)) kept[name] = headers[name]
  return kept
}
