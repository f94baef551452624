import { SIGN_IN_HEADER, USER_HEADER } from '@portico/shared/access'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { admit, type Actor, type SystemCode } from '../access/admit.ts'
import { Refusal } from './Refusal.ts'

/** `app-holder` needs a node of the app that the URL names. Of several codes, one is enough. */
type Permission = 'open' | 'signed-in' | 'app-holder' | SystemCode | SystemCode[]

declare module 'fastify' {
  interface FastifyContextConfig {
    permission?: Permission
    /** The browser calls it by itself, so it must not keep an idle session alive. */
    passive?: boolean
  }
  interface FastifyRequest {
    /** Not set on open routes. */
    actor: Actor
    sessionId: string
  }
}

/** Makes every route declare its permission, and checks it before the body is read. */
export function guardRoutes(app: FastifyInstance): void {
  app.decorateRequest('actor')
  app.decorateRequest('sessionId', '')

  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.permission) throw new Error(`${method} ${url} declares no permission.`)
  })

  app.addHook('onRequest', async (request, reply) => {
    const { permission, passive } = request.routeOptions.config
    if (request.is404 || permission === 'open') return

    const { sessions, access } = app.services
    // In this order, so that the user is never older than the revision that they are shown with.
    const snapshot = access.current()
    const session = await sessions.of(request)
    if (!session) askToSignIn(reply, 'Sign in first.')
    const expected = request.headers[USER_HEADER]
    if (expected !== undefined && expected !== String(session.user.id)) {
      askToSignIn(reply, 'Another user has signed in since this page was loaded.')
    }
    if (!passive) await sessions.renew(session)

    const codes = permission === 'signed-in' || permission === 'app-holder' ? [] : permission
    request.sessionId = session.id
    request.actor = admit(snapshot, session.user, [codes ?? []].flat())
    if (permission === 'app-holder') requireApp(request)
  })
}

function askToSignIn(reply: FastifyReply, reason: string): never {
  reply.header(SIGN_IN_HEADER, 'required')
  throw new Refusal(401, reason)
}

function requireApp({ actor, params }: FastifyRequest): void {
  const { app } = params as { app: string }
  if (!actor.grants.apps.has(app)) throw new Refusal(403, `You have no access to the app ${app}.`)
}
