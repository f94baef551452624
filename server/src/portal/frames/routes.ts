import { APP_ORIGIN_PATHS, type FrameSettings } from '@portico/shared/contract'
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import type { Actor } from '../../access/actors/admit.ts'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { manifestFor } from '../../access/model/rollouts.ts'
import { apiPathOf, PAGES } from '../../apps/origins/arrivals.ts'
import { holderOf } from '../../apps/origins/holderOf.ts'
import { acceptsHtml, asksForPage, FILE_NAME, ROOT } from '../../apps/origins/rootCalls.ts'
import { checkCaller } from '../../auth/guardRoutes.ts'
import { siteStorageFor } from '../../backend/siteStorageFor.ts'
import { portalOrigins } from '../../platform/http/appOrigin.ts'
import { compressLarge } from '../../platform/http/compressLarge.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { preloadsFor, toRunApp, type ShellPreloads } from '../preloads/preloadsFor.ts'
import { findSite } from './findSite.ts'
import { framePage, sitePage, type FrameParts } from './framePage.ts'
import { sendSiteFile } from './sendSiteFile.ts'

interface Options {
  parts: FrameParts
  preloads: ShellPreloads | undefined
}

/** The pages of apps' origins, and sites' files. With no session, they hold only what is open. */
export const frameRoutes: FastifyPluginAsync<Options> = async (server, { parts, preloads }) => {
  const config = { permission: 'open', origin: 'app' } as const
  const options = { config, schema: { hide: true }, onSend: compressLarge }

  async function sendPage(
    reply: FastifyReply,
    actor: Actor | undefined,
    asked: { isSite?: boolean; isVisit?: boolean; at?: string | undefined } = {},
  ): Promise<FastifyReply> {
    const { db, settings, access } = server.services
    const app = appOf(reply.request)
    const portals = portalOrigins(settings, reply.request.socket)
    const { name, hashRouter, css } = app
    const apiPath = apiPathOf(server.services, name)
    const common: FrameSettings = { app: name, portals, apiPath, hasEntered: actor !== undefined }
    const release = releaseOf(app, actor)
    reply.type('text/html; charset=utf-8')
    if (release.format !== 'site') {
      // Until the browser has a cookie, only the shell knows that a rollout gives this user a site.
      if (asked.isSite && !actor) return reply.send(sitePage(parts, common))
      return reply.send(framePage(parts, common, await aheadOf(name, actor, asked.at)))
    }

    const site = await findSite(db, actor?.snapshot ?? access.current(), release)
    const backend =
      actor && app.backend ? await siteStorageFor(reply.request, actor.user) : undefined
    const own = { version: site.version, base: site.base, hashRouter, backend }
    const isAdmitted = actor || (asked.isVisit && access.current().openPages.has(name))
    return reply.send(
      sitePage(parts, { ...common, site: own }, isAdmitted ? { ...site, css } : undefined),
    )
  }

  /** Without a cookie, a frame learns nothing of the app's own files. */
  async function aheadOf(name: string, actor: Actor | undefined, at: string | undefined) {
    if (!preloads || typeof at !== 'string') return undefined
    const page = actor && (await preloadsFor(server.services, preloads, actor, at))
    return page?.app.name === name ? page : { ofShell: toRunApp(preloads, name), ofApp: [] }
  }

  server.get<{ Querystring: { user?: string; to?: string; at?: string } }>(
    APP_ORIGIN_PATHS.frame,
    options,
    async (request, reply) => {
      const holder = await holderOf(request)
      const { user, to, at } = request.query
      const actor = String(holder?.user.id) === user ? holder : undefined
      return sendPage(reply, actor, { isSite: to !== undefined, isVisit: user === 'visitor', at })
    },
  )

  server.get<{ Params: { '*': string } }>(`${PAGES}/*`, options, async (request, reply) => {
    const { db, access } = server.services
    const path = `/${request.params['*']}`
    const actor = await holderOf(request)
    const app = appOf(request)
    const release = releaseOf(app, actor)
    const isSite = release.format === 'site'
    const wantsPage = acceptsHtml(request)

    if (isSite && (actor || access.current().openPages.has(app.name))) {
      const site = await findSite(db, actor?.snapshot ?? access.current(), release)
      if (await sendSiteFile(reply, actor, site, path)) return reply
    }
    if (isSite && !actor && (!wantsPage || (FILE_NAME.test(path) && !isFramed(request)))) {
      await checkCaller(reply, { isUse: false, permission: 'app-holder' })
    }
    // An old front end's proxy often passes more than its API path, such as `/v3/api-docs`.
    const isCall =
      apiPathOf(server.services, app.name) === ROOT
        ? !asksForPage(app, request, path)
        : isSite && app.backend && !wantsPage && !FILE_NAME.test(path)
    if (isCall) {
      const call = `/api/apps/${app.name}${request.url.slice(PAGES.length)}`
      return reply.redirect(await server.services.appSessions.onward(request, call), 307)
    }
    found(wantsPage || undefined, 'file')
    return sendPage(reply, actor)
  })
}

function appOf({ server, appOrigin }: FastifyRequest): StoredApp {
  return found(server.services.access.current().apps.get(appOrigin?.app ?? ''), 'app')
}

function releaseOf(app: StoredApp, actor: Actor | undefined): StoredApp['manifest'] {
  return actor ? manifestFor(app, actor.user.id, actor.grants.roles) : app.manifest
}

function isFramed({ headers }: FastifyRequest): boolean {
  return headers['sec-fetch-dest'] !== 'document'
}
