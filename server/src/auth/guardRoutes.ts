import { PASSIVE_HEADER, SIGN_IN_HEADER, USER_HEADER } from '@portico/shared/contract'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { admit, type Actor, type SystemCode } from '../access/actors/admit.ts'
import type { Author } from '../access/actors/author.ts'
import type { Account } from '../access/model/accounts.ts'
import { message, type Message } from '../platform/i18n/message.ts'
import { Refusal } from '../platform/refusals/Refusal.ts'
import { API_TOKEN_PREFIX, useApiToken } from './apiTokens/rows.ts'

/** `app-holder` needs a node of the app that the URL or the origin names. Of several codes, one is enough. */
type Permission = 'open' | 'signed-in' | 'app-holder' | SystemCode | SystemCode[]

declare module 'fastify' {
  interface FastifyContextConfig {
    permission?: Permission
    /** The browser calls it by itself, so it must not keep an idle session alive. */
    passive?: boolean
    /** What it sends is data, which runs on no origin. */
    inert?: boolean
    /** No personal API token may call it. */
    sessionOnly?: boolean
    /** Admits a bearer token that is no user's, in place of `permission`, and names it in words. */
    bearer?: (request: FastifyRequest, token: string) => Promise<Message> | undefined
    /** Admits a request to an app's origin with no user, in place of `permission`. */
    visitor?: (request: FastifyRequest) => boolean | Promise<boolean>
  }
  interface FastifyRequest {
    /** Not set on open routes, or when the route's `bearer` or `visitor` admitted the request. */
    actor: Actor
    /** Set as soon as the caller is known, even if they are then refused. */
    author?: Author
    sessionId: string
  }
}

/** Makes every route declare its permission, and checks it before the body is read. */
export function guardRoutes(app: FastifyInstance): void {
  app.decorateRequest('actor')
  app.decorateRequest('author')
  app.decorateRequest('sessionId', '')

  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.permission) throw new Error(`${method} ${url} declares no permission.`)
  })

  app.addHook('onRequest', (_request, reply) => checkCaller(reply, { isUse: true }))
}

/** Refuses a caller who lacks the route's permission. A call that stays open is checked again. */
export async function checkCaller(
  reply: FastifyReply,
  { isUse, ...instead }: { isUse: boolean; permission?: Permission },
): Promise<void> {
  const { request } = reply
  const { config } = request.routeOptions
  const { bearer, visitor, passive, sessionOnly } = config
  const { permission = config.permission } = instead
  if (request.is404 || permission === 'open') return
  // A call that began as a user's does not go on as a visitor's: its service has that user's token.
  if (request.appOrigin && !request.author && (await visitor?.(request))) return

  const address = request.author?.address ?? request.ip
  // On an app's origin, the header is whatever the app sends its own back end.
  const authorization = request.appOrigin ? '' : (request.headers.authorization ?? '')
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1]
  const isPersonal = token?.startsWith(API_TOKEN_PREFIX)
  const bearerName = token && !isPersonal && (await bearer?.(request, token))
  if (bearerName) {
    request.author = { address, via: bearerName }
    return
  }

  // In this order, so that the user is never older than the revision that they are shown with.
  const snapshot = request.server.services.access.current()
  const { user, via } =
    token && isPersonal
      ? await byToken(reply, token)
      : await bySession(reply, isUse && !isPassive(request))
  request.author = { user, address, via }
  if (isPersonal) {
    if (sessionOnly || passive) throw new Refusal(403, message('auth.noTokens'))
    admit(snapshot, user, ['system:apiToken:manage'])
  }

  request.actor = Object.assign(admit(snapshot, user, codesOf(permission)), { address, via })
  if (permission === 'app-holder') requireApp(request)
}

export function isPassive({ routeOptions, headers }: FastifyRequest): boolean {
  return routeOptions.config.passive === true || PASSIVE_HEADER in headers
}

function codesOf(permission: Exclude<Permission, 'open'> = []): SystemCode[] {
  if (permission === 'signed-in' || permission === 'app-holder') return []
  return Array.isArray(permission) ? permission : [permission]
}

interface Caller {
  user: Account
  via?: Message
}

async function byToken(reply: FastifyReply, token: string): Promise<Caller> {
  const used = await useApiToken(reply.server.services.db, token)
  if (used) return { user: used.user, via: message('via.apiToken', { name: used.name }) }
  reply.header('www-authenticate', 'Bearer')
  throw new Refusal(401, message('auth.badToken'))
}

async function bySession(reply: FastifyReply, renews: boolean): Promise<Caller> {
  const { request } = reply
  const { sessions } = request.server.services
  const session = await sessions.of(request)
  if (!session) askToSignIn(reply, message('auth.signIn'))
  const expected = request.headers[USER_HEADER]
  if (expected !== undefined && expected !== String(session.user.id)) {
    askToSignIn(reply, message('auth.otherUser'))
  }
  if (renews) await sessions.renew(session)
  request.sessionId = session.id
  return { user: session.user }
}

export function askToSignIn(reply: FastifyReply, reason: Message): never {
  reply.header(SIGN_IN_HEADER, 'required')
  throw new Refusal(401, reason)
}

function requireApp({ actor, params, appOrigin, routeOptions, sessionId }: FastifyRequest): void {
  const app = appOrigin?.app ?? (params as { app: string }).app
  const { apps } = actor.snapshot
  if (!sessionId && apps.get(app)?.backend)
    throw new Refusal(403, message('backend.noTokens', { app }))
  if (!actor.grants.apps.has(app)) throw new Refusal(403, message('auth.noAccess', { app }))
  const isMovedHere = (name: string) => apps.get(name)?.backend && !apps.get(name)?.isolated
  const { origin, inert } = routeOptions.config
  // A moved page calls the old API path, as stored texts do, and may call the back end anyway.
  const isShared = inert && apps.get(app)?.backend && [...actor.grants.apps].some(isMovedHere)
  // On the portal's origin, a file of the app's would run with all that the user may do.
  if (origin === 'both' && sessionId && !appOrigin && apps.get(app)?.isolated && !isShared) {
    throw new Refusal(403, message('origins.notHere', { app }))
  }
}
