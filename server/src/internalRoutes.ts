/**
 * The routes that only the shell and the console call. Those ship with the server, so these may
 * change in any release. Every other route is kept for good.
 */
const INTERNAL = [
  '/api/activation/check',
  '/api/app-reports/:app',
  '/api/inbox',
  '/api/inbox/read',
  '/api/load-failures/:app',
  '/api/profile/sso',
  '/api/session/page',
  '/api/sso',
  '/api/sso/session',
  '/api/system/apps/inspect',
  '/api/system/audit/events',
  '/api/system/audit/worded',
  '/api/system/consequences',
  '/api/system/explain/users/:id/menu',
  '/api/system/revisions',
  '/api/system/roles/:key/impact',
  '/api/system/sessions/impact',
  '/api/system/summary',
  '/api/system/users/activation-links/impact',
]

const NOTICE = 'Internal: it serves the portal’s own pages, and may change in any release.'

/** What the OpenAPI document adds to a route, if it is internal. */
export function internalMarkOf(url: string, description = ''): object {
  const isInternal = INTERNAL.includes(url) || url.startsWith('/api/system/options/')
  return isInternal ? { 'x-internal': true, description: `${NOTICE} ${description}`.trim() } : {}
}
