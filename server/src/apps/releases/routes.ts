import { blankManifest } from '../../access/model/loadApps.ts'
import { findManifest } from '../../access/model/loadReleases.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { message } from '../../platform/i18n/message.ts'
import { whole } from '../../platform/records/lists.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { publishedApp } from '../registry/releasableApp.ts'
import { ByApp, ExpectingReleases } from '../registry/schemas.ts'
import { changeReleases } from './changeReleases.ts'
import { expectReleases } from './expectReleases.ts'
import { promoted, rolledBack, targetOf } from './moveUsers.ts'
import { placeRelease } from './placeRelease.ts'
import { findReleases } from './queries.ts'
import { ByRelease, Promotion, ReleaseList, ReleaseReport } from './schemas.ts'
import { uploadRoute } from './uploadRoute.ts'

export const releaseRoutes: Routes = async (server) => {
  server.register(uploadRoute)

  server.get(
    '/apps/:app/releases',
    {
      config: { ...OR_DEPLOY_TOKEN, permission: ['system:app:list', 'system:app:publish'] },
      schema: { params: ByApp, response: { 200: ReleaseList } },
    },
    async (request) => {
      const { db, access } = server.services
      const app = found(access.current().apps.get(request.params.app), 'app')
      return whole(await findReleases(db, app, languageOf(request)))
    },
  )

  server.post(
    '/apps/:app/releases/:version/promote',
    {
      config: OR_DEPLOY_TOKEN,
      schema: {
        params: ByRelease,
        querystring: ExpectingReleases,
        body: Promotion,
        response: { 200: ReleaseReport },
      },
    },
    (request) =>
      changeReleases(request, async (change) => {
        const { params, body } = request
        const app = publishedApp(change.before, params.app)
        expectReleases(app, request.query.releasesVersion)
        const manifest = await findManifest(change.tx, app.name, params.version)
        const standing = promoted(change, app, params.version, targetOf(body))
        return placeRelease(change, { action: 'promote', app, manifest, standing })
      }),
  )

  server.post(
    '/apps/:app/rollback',
    {
      config: OR_DEPLOY_TOKEN,
      schema: { params: ByApp, querystring: ExpectingReleases, response: { 200: ReleaseReport } },
    },
    (request) =>
      changeReleases(request, async (change) => {
        const app = publishedApp(change.before, request.params.app)
        expectReleases(app, request.query.releasesVersion)
        if (app.rollbackTo === null)
          throw new Refusal(409, message('releases.noEarlier', { app: app.name }))
        return placeRelease(change, {
          action: 'rollback',
          app,
          manifest: app.rollbackTo
            ? await findManifest(change.tx, app.name, app.rollbackTo)
            : blankManifest(app.name),
          from: app.stagedManifest,
          standing: rolledBack(app),
        })
      }),
  )
}
