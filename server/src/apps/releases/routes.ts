import type { Routes } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { whole } from '../../platform/records/lists.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { ByApp, ExpectingReleases } from '../registry/schemas.ts'
import { changeReleases } from './changeReleases.ts'
import { targetOf } from './moveUsers.ts'
import { findReleases } from './queries.ts'
import { ByRelease, Promotion, ReleaseList, ReleaseReport } from './schemas.ts'
import { promote, rollBack } from './switchRelease.ts'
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
      changeReleases(request, (change) =>
        promote(change, request.params, targetOf(request.body), request.query.releasesVersion),
      ),
  )

  server.post(
    '/apps/:app/rollback',
    {
      config: OR_DEPLOY_TOKEN,
      schema: { params: ByApp, querystring: ExpectingReleases, response: { 200: ReleaseReport } },
    },
    (request) =>
      changeReleases(request, (change) =>
        rollBack(change, request.params.app, request.query.releasesVersion),
      ),
  )
}
