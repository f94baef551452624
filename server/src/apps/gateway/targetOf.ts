import { isAmongCalls, mayCall, visitorMayCall } from '@portico/shared/access'
import { pathOf } from '@portico/shared/contract'
import type { GatewayCall } from '@portico/shared/gateway'
import type { FastifyRequest } from 'fastify'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import { BackendFault, type FaultKind } from '../../backend/link/BackendFault.ts'
import type { Backend } from '../../backend/openBackend.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { isServiceOrigin } from '../registry/allowedOrigins.ts'
import { methodsInQuery } from './methodOverrides.ts'

export interface GatewayRoute {
  Params: { app: string }
}

export interface Target extends GatewayCall {
  /** Present when the service is the company's back end. */
  backend: Backend | undefined
  /** How long the service has to begin its reply. */
  timeoutMs: number
  /** Refuses unless the caller may make the call with this method. Absent where any would do. */
  requireMethod?: (method: string) => void
}

const BELOW_APP = /^(?:\/[^/?]+){3}(\/[^#]*)$/
/** Back ends resolve these in ways of their own, and could end up outside the app's API. */
const CLIMBS = /(\/|%2f)(\.|%2e){1,2}(\/|%2f|;|$)|\\|%5c/i
/** Back ends disagree on where these split or end a path, so no rule can be matched against them. */
const AMBIGUOUS = /%2f|%00|\/(;[^/]*)?\/|\/;[^/]*$/i

const allowedUrls = memo<Snapshot, boolean>(1000)

/** What follows the app's name in a call's URL. */
export function callOf({ url }: FastifyRequest): { path: string; withQuery: string } {
  const withQuery = BELOW_APP.exec(url)?.[1] ?? ''
  return { path: pathOf(withQuery), withQuery }
}

/** Whether an app's open pages let visitors make a call. */
export function isListed(snapshot: Snapshot, app: string, method: string, path: string): boolean {
  const listed = snapshot.openPages.get(app)?.flatMap(({ calls }) => calls) ?? []
  return visitorMayCall(snapshot.apiRules.get(app) ?? [], listed, method, path)
}

/** Where a call goes, if the caller may make it. With no actor, the caller is a visitor. */
export function targetOf(request: FastifyRequest<GatewayRoute>): Target {
  const { actor, params, server } = request
  const { app } = params
  const snapshot = actor?.snapshot ?? server.services.access.current()
  const stored = snapshot.apps.get(app)
  // The back end has rules of its own.
  const rules = (!stored?.backend && snapshot.apiRules.get(app)) || []
  const hasRules = rules.length > 0 || !actor
  const { path, withQuery } = callOf(request)
  if (!path || CLIMBS.test(path) || (hasRules && AMBIGUOUS.test(path))) {
    throw new Refusal(400, message('gateway.notPlain'))
  }

  function requireMethod(method: string): void {
    if (actor ? mayCall(rules, actor.grants, method, path) : isListed(snapshot, app, method, path))
      return
    throw new Refusal(403, message('gateway.notAllowed', { method, path, app }))
  }
  if (hasRules) new Set([request.method, ...methodsInQuery(withQuery)]).forEach(requireMethod)

  const backend = stored?.backend ? backendFor(server.services, path) : undefined
  const apiUrl = backend?.link.settings.url ?? serviceOf(server.services, snapshot, app)
  const { gatewayTimeoutMs } = server.services.settings
  const apiTimeout = stored?.apiTimeout
  return {
    app,
    backend,
    base: apiUrl.replace(/\/+$/, ''),
    path: withQuery,
    timeoutMs: apiTimeout ? apiTimeout * 1000 : gatewayTimeoutMs,
    requireMethod: hasRules ? requireMethod : undefined,
  }
}

function serviceOf({ settings }: Services, snapshot: Snapshot, app: string): string {
  const apiUrl = snapshot.apps.get(app)?.apiUrl
  if (!apiUrl) throw new Refusal(404, message('gateway.noAddress', { app }))
  if (allowedUrls(snapshot, apiUrl, () => isServiceOrigin(settings, apiUrl))) return apiUrl
  throw new Refusal(502, message('gateway.originNotAllowed', { app }))
}

/** Its sign-in would hand a script the credential, and skip the portal's limits and second factor. */
function backendFor({ backend }: Services, path: string): Backend {
  if (!backend) throw new Refusal(404, message('backend.none'))
  if (isAmongCalls(backend.link.connector.closed, path)) {
    throw new Refusal(403, message('backend.closed', { path }))
  }
  return backend
}

export function faultOf({ app, backend }: Target, kind: FaultKind): Refusal {
  if (backend) return new BackendFault(kind)
  if (kind === 'slow') return new Refusal(504, message('gateway.slow', { app }))
  const why = message(kind === 'broken' ? 'gateway.broken' : 'gateway.unreachable', { app })
  return new Refusal(502, why)
}
