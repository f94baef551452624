import type { OpenApp } from '@portico/shared/contract'
import { ByApp } from '../../apps/registry/schemas.ts'
import { describeRelease } from '../../auth/sessions/sessionOf.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { originOfApp } from '../../platform/settings/appUrl.ts'

export const openAppRoutes: Routes = async (server) => {
  server.get(
    '/api/open-apps/:app',
    { config: { permission: 'open' }, schema: { hide: true, params: ByApp } },
    async ({ params }): Promise<OpenApp> => {
      const { settings, access } = server.services
      const { apps, openPages } = access.current()
      const named = apps.get(params.app)
      const app = found(named && originOfApp(settings, named) ? named : undefined, 'app')
      const { manifest } = app
      const pages = found(openPages.get(app.name), 'app').map(({ path, link }) => {
        const declared = manifest.pages.find((page) => page.path === path)
        return { path, page: declared?.key, title: declared?.title ?? link ?? manifest.title }
      })
      // An admin sets an app's props for its users, and the approval does not show them.
      return { release: { ...describeRelease(settings, app, manifest), props: {} }, pages }
    },
  )
}
