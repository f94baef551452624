import type { IncomingMessage } from 'node:http'
import { APP_ORIGIN_PATHS, appOfPath, isAppName, pathOf } from '@portico/shared/contract'
import type { FastifyInstance } from 'fastify'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { portalOrigins } from '../../platform/http/appOrigin.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { hostOf, nameIn, originOfApp } from '../../platform/settings/appUrl.ts'
import { takePass } from './appSessions.ts'
import { isSurelyCall, ROOT } from './rootCalls.ts'

/** Where each URL of an app's origin goes that is none of the portal's. */
export const PAGES = '/_/origin'

/** A proxy sets it on the names and ports that it keeps for apps. It only denies, so anyone may. */
const APPS_ONLY = 'x-portico-apps-only'

interface Arrival {
  /** The app whose host it came to. Empty for a host that is kept for apps, but that none has. */
  name: string
  pass: string | undefined
}

const arrivals = new WeakMap<IncomingMessage, Arrival>()

/** Fastify's `rewriteUrl`. An app's origin has paths of its own, which may look like the portal's. */
export function routeByOrigin(this: FastifyInstance, request: IncomingMessage): string {
  const name = appAt(this.services, request)
  if (name === undefined) return routeOnPortal(this.services, request.url ?? '/')

  const { url, pass } = takePass(request.url ?? '/')
  arrivals.set(request, { name, pass })
  const gateway = `/api/apps/${name}`
  const isBelow = (folder: string): boolean => url.startsWith(`${folder}/`)
  if ([gateway, `/apps/${name}`, `/api/directory/${name}`].some(isBelow)) return url
  if (Object.values<unknown>(APP_ORIGIN_PATHS).includes(url.split('?', 1)[0])) return url

  const apiPath = apiPathOf(this.services, name)
  const app = this.services.access.current().apps.get(name)
  if (apiPath === ROOT && isSurelyCall(app, request, pathOf(url))) return gateway + url
  return callUnder(apiPath, url, name) ?? PAGES + url
}

/** A marked app shares the old front end's, which stored texts hold in their URLs. */
export function apiPathOf({ access, settings }: Services, name: string): string | null {
  const { apps } = access.current()
  const app = apps.get(name)
  return app?.apiPath ?? ((app?.backend && apps.get(settings.backend?.app ?? '')?.apiPath) || null)
}

/** The old API path also serves the moved pages that run in the portal's own. */
function routeOnPortal(services: Services, url: string): string {
  const old = services.settings.backend?.app
  const call = old && callUnder(apiPathOf(services, old), url, old)
  const first = appOfPath(pathOf(url))
  return call && isAppName(first) && !services.access.current().apps.has(first) ? call : url
}

function callUnder(apiPath: string | null, url: string, app: string): string | undefined {
  if (!apiPath || apiPath === ROOT || !url.startsWith(apiPath)) return undefined
  const rest = url.slice(apiPath.length)
  return /^($|[/?])/.test(rest) ? `/api/apps/${app}${rest.replace(/^\/?/, '/')}` : undefined
}

/** Lets each route answer only on the origins that it is for, and sets `request.appOrigin`. */
export function keepOriginsApart(server: FastifyInstance): void {
  server.decorateRequest('appOrigin')

  server.addHook('onRequest', async (request) => {
    const { services } = server
    const arrival = arrivals.get(request.raw)
    const { origin } = request.routeOptions.config
    // This replica has only now heard whose origin it is.
    if (arrival?.name !== appAt(services, request.raw)) {
      throw new Refusal(503, message('origins.changed'))
    }
    if (arrival ? origin === undefined : origin === 'app') {
      throw new Refusal(404, message('http.noRoute'))
    }
    if (!arrival) return

    const app = services.access.current().apps.get(arrival.name)
    const url = app && originHere(services, app, request.raw)
    if (!url) throw new Refusal(404, message('origins.vacant'))
    // It would go on answering for this origin after a sign-out, a rollback or a revocation.
    if (request.headers['service-worker']) throw new Refusal(403, message('origins.noWorkers'))
    request.appOrigin = { app: app.name, url, sessionId: undefined }
    request.appOrigin.sessionId = await services.appSessions.idIn(request, arrival.pass)
  })
}

/** Whose host a request has come to, or nothing when it is the portal's. */
function appAt(services: Services, request: IncomingMessage): string | undefined {
  const { settings, access, secondPorts } = services
  const { appUrl } = settings
  const { appHosts } = access.current()
  const vacant =
    APPS_ONLY in request.headers || secondPorts.accepted(request.socket) ? '' : undefined
  if (!appUrl && appHosts.size === 0) return vacant

  const portals = portalOrigins(settings, request.socket).map(hostOf)
  for (const host of hostsOf(services, request).filter((host) => !portals.includes(host))) {
    const name = appHosts.get(host) ?? (appUrl && nameIn(appUrl, host))
    if (name || appHosts.has(host)) return name ?? ''
  }
  return vacant
}

function originHere(services: Services, app: StoredApp, request: IncomingMessage): string | null {
  const origin = originOfApp(services.settings, app)
  return origin && hostsOf(services, request).includes(hostOf(origin)) ? origin : null
}

/** `Host` first, as an app's script can send the other, and a proxy may pass that on. */
function hostsOf({ settings }: Services, { headers }: IncomingMessage): string[] {
  const forwarded = settings.trustedProxies.length > 0 ? headers['x-forwarded-host'] : undefined
  const hosts = [headers.host ?? '', ...(forwarded ? String(forwarded).split(/ *, */) : [])]
  return hosts.map(hostOf)
}
