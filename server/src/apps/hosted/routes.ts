import { declarationsOf } from '../../access/model/declarationsOf.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { refuseSystem, releasableApp } from '../registry/releasableApp.ts'
import { AppRefresh, ByApp, ExpectingReleases, HostedApp, Proposal } from '../registry/schemas.ts'
import { checkName } from '../registry/writes.ts'
import { changeReleases } from '../releases/changeReleases.ts'
import { checkRelease } from '../releases/checkRelease.ts'
import { expectReleases } from '../releases/expectReleases.ts'
import { ReleaseReport } from '../releases/schemas.ts'
import { adoptManifest } from './adoptManifest.ts'
import { hostedAppOf } from './hostedAppOf.ts'
import { readHostedApp } from './readHostedApp.ts'

export const hostedAppRoutes: Routes = async (server) => {
  server.post(
    '/apps/inspect',
    {
      config: { permission: 'system:app:add' },
      schema: {
        description: 'The nodes that registering this app would add. It changes nothing.',
        body: HostedApp,
        response: { 200: Proposal },
      },
    },
    async (request) => {
      const { actor, body } = request
      refuseSystem(body.name)
      checkName(actor.snapshot, body.name)
      const manifest = await readHostedApp(request, body)
      checkRelease(server.services, actor.snapshot, { isolated: false, backend: false }, manifest)
      const nodes = declarationsOf(manifest).map(({ name: key, type, settings }) => {
        const { title = {}, path = null, code = null } = settings
        return { key, type, title, path, code }
      })
      return { version: manifest.version, nodes }
    },
  )

  server.post(
    '/apps/:app/refresh',
    {
      config: OR_DEPLOY_TOKEN,
      schema: {
        params: ByApp,
        querystring: ExpectingReleases,
        body: AppRefresh,
        response: { 200: ReleaseReport },
      },
    },
    async (request) => {
      const { params, body } = request
      const hosted = (snapshot = server.services.access.current()) => {
        expectReleases(releasableApp(snapshot, params.app), request.query.releasesVersion)
        return hostedAppOf(snapshot, params.app, body?.entryUrl)
      }
      const app = hosted()
      const manifest = await readHostedApp(request, app)
      return changeReleases(request, (change) =>
        adoptManifest(change, hosted(change.before), app.entryUrl, manifest),
      )
    },
  )
}
