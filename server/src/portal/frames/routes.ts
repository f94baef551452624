import { APP_ORIGIN_PATHS, type FrameSettings } from '@portico/shared/contract'
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import { admit, type Actor } from '../../access/actors/admit.ts'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { manifestFor } from '../../access/model/rollouts.ts'
import { PAGES } from '../../apps/origins/arrivals.ts'
import { checkCaller } from '../../auth/guardRoutes.ts'
import { portalOrigins } from '../../platform/http/appOrigin.ts'
import { compressLarge } from '../../platform/http/compressLarge.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { findSite } from './findSite.ts'
import { framePage, sitePage, type FrameParts } from './framePage.ts'
import { sendSiteFile } from './sendSiteFile.ts'

const FILE_NAME = /\.[a-z\d]{2,5}$/i

/** The pages of apps' origins, and sites' files. Without a session they hold nothing of the app's. */
export const frameRoutes: FastifyPluginAsync<{ parts: FrameParts }> = async (server, { parts }) => {
  const config = { permission: 'open', origin: 'app' } as const
  const options = { config, schema: { hide: true }, onSend: compressLarge }

  async function sendPage(
    reply: FastifyReply,
    actor: Actor | undefined,
    isSite: boolean,
  ): Promise<FastifyReply> {
    const { db, settings } = server.services
    const app = appOf(reply.request)
    const portals = portalOrigins(settings, reply.request.socket)
    const common: FrameSettings = { app: app.name, portals, hasEntered: actor !== undefined }
    reply.type('text/html; charset=utf-8')
    if (!isSite) return reply.send(framePage(parts, common))
    if (!actor) return reply.send(sitePage(parts, common))

    const site = await findSite(db, actor.snapshot, releaseOf(app, actor))
    const own = { version: site.version, base: site.base, hashRouter: app.hashRouter }
    return reply.send(sitePage(parts, { ...common, site: own }, { ...site, css: app.css }))
  }

  server.get<{ Querystring: { user?: string; to?: string } }>(
    APP_ORIGIN_PATHS.frame,
    options,
    async (request, reply) => {
      const holder = await holderOf(request)
      const actor = String(holder?.user.id) === request.query.user ? holder : undefined
      return sendPage(reply, actor, releaseOf(appOf(request), actor).format === 'site')
    },
  )

  server.get<{ Params: { '*': string } }>(`${PAGES}/*`, options, async (request, reply) => {
    const { db } = server.services
    const path = `/${request.params['*']}`
    const actor = await holderOf(request)
    const release = releaseOf(appOf(request), actor)
    const isSite = release.format === 'site'
    const wantsPage = request.headers.accept?.includes('text/html') ?? false

    if (isSite && !actor && (!wantsPage || (FILE_NAME.test(path) && !isFramed(request)))) {
      await checkCaller(reply, { isUse: false, permission: 'app-holder' })
    }
    if (isSite && actor) {
      const site = await findSite(db, actor.snapshot, release)
      if (await sendSiteFile(reply, actor, site, path)) return reply
    }
    found(wantsPage || undefined, 'file')
    return sendPage(reply, actor, isSite)
  })
}

function appOf({ server, appOrigin }: FastifyRequest): StoredApp {
  return found(server.services.access.current().apps.get(appOrigin?.app ?? ''), 'app')
}

function releaseOf(app: StoredApp, actor: Actor | undefined): StoredApp['manifest'] {
  return actor ? manifestFor(app, actor.user.id, actor.grants.roles) : app.manifest
}

/** The signed-in user, if they hold the app. */
async function holderOf(request: FastifyRequest): Promise<Actor | undefined> {
  const { access, sessions } = request.server.services
  const snapshot = access.current()
  const session = await sessions.of(request)
  const actor = session && admit(snapshot, session.user, [])
  return actor?.grants.apps.has(appOf(request).name) ? actor : undefined
}

function isFramed({ headers }: FastifyRequest): boolean {
  return headers['sec-fetch-dest'] !== 'document'
}
