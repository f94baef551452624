import { NoContent, PagedSearch } from '../http/fields.ts'
import { searched } from '../http/lists.ts'
import { found } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { App, AppList, AppUpdate, ByName } from './schemas.ts'
import { deleteApp, updateApp } from './writes.ts'

export const appRoutes: Routes = async (app) => {
  app.get(
    '/apps',
    {
      config: { permission: 'system:app:list' },
      schema: { querystring: PagedSearch, response: { 200: AppList } },
    },
    async ({ actor, query }) =>
      searched(actor.snapshot.apps.values(), query, (a) => [a.name, ...Object.values(a.title)]),
  )

  app.get(
    '/apps/:name',
    {
      config: { permission: 'system:app:list' },
      schema: { params: ByName, response: { 200: App } },
    },
    async ({ actor, params }) => found(actor.snapshot.apps.get(params.name), 'app'),
  )

  app.patch(
    '/apps/:name',
    {
      config: { permission: 'system:app:edit' },
      schema: { params: ByName, body: AppUpdate, response: { 200: App } },
    },
    async ({ actor, params, body }) => {
      const { access, settings } = app.services
      const { after } = await access.changeModel(actor, (write) =>
        updateApp(write, settings, params.name, body),
      )
      return found(after.apps.get(params.name), 'app')
    },
  )

  app.delete(
    '/apps/:name',
    {
      config: { permission: 'system:app:delete' },
      schema: { params: ByName, response: { 204: NoContent } },
    },
    async ({ actor, params }, reply) => {
      await app.services.access.changeModel(actor, (write) => deleteApp(write, params.name))
      return reply.status(204).send()
    },
  )
}
