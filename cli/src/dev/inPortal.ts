import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import {
  APP_ORIGIN_PATHS,
  MANIFEST_FILE,
  REPORTS_PATH,
  type Manifest,
  type OpenApp,
  type Portal,
  type Session,
} from '@portico/shared/contract'
import { call, forward, relay } from './forward.ts'
import { appAt, type LocalOrigins } from './localOrigins.ts'
import { onAppOrigin } from './onAppOrigin.ts'
import { POLICY, policyInPortal } from './policies.ts'
import { cookieOf, toBrowser, toPortal } from './proxied.ts'
import { BASE } from './startVite.ts'
import type { Surroundings } from './Surroundings.ts'
import { swapApp } from './swapApp.ts'
import { swapMarkedApp } from './swapMarkedApp.ts'

const REPORTS = [REPORTS_PATH, '/api/load-failures/']

/** The replies that name releases. */
const WITH_RELEASES = /^\/api\/(portal|(backend\/)?session|open-apps\/[^/]+)$/

/** The real portal, by proxy. The session is changed on its way, to name the local app and origins. */
export function inPortal(
  portal: string,
  manifest: () => Manifest,
  origins: LocalOrigins,
  props?: Record<string, unknown>,
): Surroundings {
  /** Whose each cookie of an app's origin is, as it tells nothing by itself. */
  const entered = new Map<string, { app: string; cookie: string }>()
  const ticketPath = (app = manifest().name): string => `/api/app-tickets/${app}`
  /** The app that shows the back end's pages, once a session has named it. */
  let oldApp: string | undefined

  /** Does as the app's frame does, and so gets the same cookie. */
  async function enter(cookie: string, app = manifest().name): Promise<string> {
    const origin = origins.realOf(app)
    const ticket = origin && (await read<object>(portal + ticketPath(app), cookie, 'POST'))
    if (!ticket) return ''
    const reply = await call(
      new URL(origin + APP_ORIGIN_PATHS.session),
      { method: 'POST', headers: { 'content-type': 'application/json' } },
      (upstream) => upstream.end(JSON.stringify(ticket)),
    )
    const own = cookieIn(reply.resume())
    if (own) entered.set(own, { app, cookie })
    return own ?? ''
  }

  async function swap(session: Session, cookie: string): Promise<Session> {
    const local = manifest()
    const apps = session.apps.map(origins.toLocal)
    const { version, isolation, backend } =
      session.apps.find(({ name }) => name === local.name) ?? {}
    const served = { ...local, entry: BASE + local.entry, props }
    if (session.backend && (backend || local.backend)) {
      oldApp = session.backend.app
      return swapMarkedApp({ ...session, apps }, session.backend, served)
    }

    const path = `/apps/${local.name}/${version}/${MANIFEST_FILE}`
    const readPublished = async () =>
      isolation?.origin
        ? read<Manifest>(isolation.origin + path, await enterOnce(cookie))
        : read<Manifest>(portal + path, cookie)
    const published = version ? await readPublished() : undefined
    return swapApp({ ...session, apps }, served, published)
  }

  async function swapIn(reply: unknown, cookie: string): Promise<object> {
    const body = reply as Portal | Session | OpenApp
    if ('menus' in body) return swap(body, cookie)
    if ('brand' in body)
      return { ...body, session: body.session && (await swap(body.session, cookie)) }
    const { name, version, entry } = manifest()
    const local = body.release.name === name && { version, entry: BASE + entry }
    return { ...body, release: { ...origins.toLocal(body.release), ...local } }
  }

  const enterOnce = async (cookie: string, app = manifest().name): Promise<string> =>
    [...entered].findLast(([, known]) => known.app === app && known.cookie === cookie)?.[0] ??
    enter(cookie, app)

  async function sessionOf(cookie: string | undefined): Promise<Session | undefined> {
    const session = cookie && (await read<Session>(`${portal}/api/session`, cookie))
    return session ? swap(session, cookie) : undefined
  }

  /** The portal may not know the app yet, but its old front end calls the same back end. */
  async function callAsOldApp(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const { url = '' } = request
    const gateway = `/api/apps/${manifest().name}/`
    if (!manifest().backend || !url.startsWith(gateway)) return false
    const cookie = cookieOf(request)
    if (!oldApp) await sessionOf(cookie)
    const origin = oldApp && origins.realOf(oldApp)
    if (!origin) return false

    const { headers } = toPortal(request, origin)
    const target = new URL(`${origin}/api/apps/${oldApp}/${url.slice(gateway.length)}`)
    headers.cookie = await enterOnce(cookie, oldApp)
    const reply = await forward(request, response, target, headers)
    // After a renewal, the gateway has the call made again.
    const again = (location: string): string => (reply.statusCode === 307 ? url : location)
    relay(reply, response, toBrowser(reply, again))
    return true
  }

  return {
    async handle(request, response) {
      if (appAt(request)) return onAppOrigin(request, response, origins)
      // The local app is no release, even when it has the version of one.
      const isReport = REPORTS.some((path) => request.url === path + manifest().name)
      if (isReport) return void response.writeHead(204).end()
      if (await callAsOldApp(request, response)) return
      const { target, headers } = toPortal(request, portal)
      const hasReleases = WITH_RELEASES.test(target.pathname)
      if (hasReleases) headers['accept-encoding'] = 'identity'
      // After a restart, this is how a frame that was left open becomes known again.
      if (target.pathname === ticketPath()) await enter(headers.cookie)

      const reply = await forward(request, response, target, headers)
      const passed = toBrowser(reply, origins.locationFor)
      const policy = passed[POLICY]
      if (policy) passed[POLICY] = policyInPortal(String(policy), origins.portals[0])
      if (!hasReleases || reply.statusCode !== 200 || request.method === 'HEAD') {
        return relay(reply, response, passed)
      }

      // After a sign-in, only the reply has the cookie.
      const swapped = await swapIn(await json(reply), cookieIn(reply) ?? headers.cookie)
      const { 'content-length': _, ...rest } = passed
      response.writeHead(200, rest).end(JSON.stringify(swapped))
    },

    async callerOf(request) {
      const given = cookieOf(request)
      const known = given.split('; ').flatMap((one) => entered.get(one)?.cookie ?? [])
      return sessionOf(appAt(request) ? known[0] : given)
    },
  }
}

async function read<Body>(url: string, cookie: string, method = 'GET'): Promise<Body | undefined> {
  const reply = await call(new URL(url), { method, headers: { cookie } })
  return reply.statusCode === 200 ? ((await json(reply)) as Body) : void reply.resume()
}

function cookieIn({ headers }: IncomingMessage): string | undefined {
  return headers['set-cookie']?.map((cookie) => cookie.split(';')[0]).join('; ')
}
