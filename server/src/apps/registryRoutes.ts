import { closedCallsOf, remembered } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import type { z } from 'zod'
import { keepIsolation } from '../access/invariants/keepIsolation.ts'
import { loadApp, type StoredApp } from '../access/model/loadApps.ts'
import type { Snapshot } from '../access/model/loadSnapshot.ts'
import type { Role } from '../access/model/schemas.ts'
import { addOnce } from '../access/store/addOnce.ts'
import type { Routes } from '../platform/http/Routes.ts'
import { message } from '../platform/i18n/message.ts'
import { searched } from '../platform/records/lists.ts'
import { digestOf } from '../platform/records/versioning.ts'
import { found, Refusal } from '../platform/refusals/Refusal.ts'
import { NoContent, PagedSearch } from '../platform/schemas/fields.ts'
import { originOfApp } from '../platform/settings/appUrl.ts'
import { adoptManifest } from './hosted/adoptManifest.ts'
import { readHostedApp } from './hosted/readHostedApp.ts'
import { hostedAppRoutes } from './hosted/routes.ts'
import { refuseSystem } from './registry/releasableApp.ts'
import {
  AppCreate,
  AppEdit,
  AppList,
  appVersions,
  ByApp,
  ExpectingApp,
  VersionedApp,
} from './registry/schemas.ts'
import { deleteApp, insertApp, updateApp } from './registry/writes.ts'
import { changeReleases } from './releases/changeReleases.ts'
import { expectReleases, releasesVersionOf } from './releases/expectReleases.ts'

export const appRoutes: Routes = async (app) => {
  const stamp = (record: StoredApp): z.infer<typeof VersionedApp> => ({
    ...record,
    settingsVersion: appVersions.versionOf(record),
    releasesVersion: releasesVersionOf(record),
    url: originOfApp(app.services.settings, { ...record, isolated: true }),
    declaredOpenPages: record.manifest.openPages ?? [],
    granted: isGranted(app.services.access.current(), record.name),
  })

  app.register(hostedAppRoutes)

  app.get(
    '/apps',
    {
      config: { permission: 'system:app:list' },
      schema: { querystring: PagedSearch, response: { 200: AppList } },
    },
    async ({ actor, query }) => {
      const { items, total } = searched(actor.snapshot.apps.values(), query, (a) => [
        a.name,
        ...Object.values(a.title),
      ])
      return { items: items.map(stamp), total }
    },
  )

  app.get(
    '/apps/:app',
    {
      config: { permission: 'system:app:list' },
      schema: { params: ByApp, response: { 200: VersionedApp } },
    },
    async ({ actor: { snapshot }, params }) => ({
      ...stamp(found(snapshot.apps.get(params.app), 'app')),
      closedCalls: closedCallsOf(snapshot.nodes.of(params.app)),
    }),
  )

  app.post(
    '/apps',
    {
      config: { permission: 'system:app:add' },
      schema: { body: AppCreate, response: { 201: VersionedApp } },
    },
    async (request, reply) => {
      await createApp(request, request.body)
      const { apps } = app.services.access.current()
      return reply.status(201).send(stamp(found(apps.get(request.body.name), 'app')))
    },
  )

  app.patch(
    '/apps/:app',
    {
      config: { permission: 'system:app:edit' },
      schema: { params: ByApp, body: AppEdit, response: { 200: VersionedApp } },
    },
    async ({ actor, params, body: { settingsVersion, ...input } }) => {
      const { access, settings } = app.services
      const { after } = await access.changeModel(actor, (write) =>
        updateApp(write, settings, params.app, input, settingsVersion),
      )
      return stamp(found(after.apps.get(params.app), 'app'))
    },
  )

  app.delete(
    '/apps/:app',
    {
      config: { permission: 'system:app:delete' },
      schema: { params: ByApp, querystring: ExpectingApp, response: { 204: NoContent } },
    },
    async ({ actor, params, query }, reply) => {
      await app.services.access.changeModel(actor, (write) => {
        const stored = found(write.before.apps.get(params.app), 'app')
        appVersions.requireCurrent(stored, query.settingsVersion)
        expectReleases(stored, query.releasesVersion)
        return deleteApp(write, params.app)
      })
      return reply.status(204).send()
    },
  )
}

/** Whether any role but admin gives something of an app. */
function isGranted({ access, lists, nodes }: Snapshot, app: string): boolean {
  const own = nodes.of(app)
  const gives = (keys: string[]) => keys.length > 0 && access.usableAmong(keys).length > 0
  if (gives(own.flatMap(({ key, everyone }) => (everyone ? key : [])))) return true
  const listed = listedBy(lists.roles)
  const keys = own.map(({ key }) => key).filter((key) => listed.has(key))
  return gives(keys.slice(0, 1)) || gives(keys)
}

const listedBy = remembered((roles: Role[]) => {
  const keys = new Set<string>()
  for (const { enabled, builtIn, nodes } of roles) {
    if (enabled && !builtIn) for (const key of nodes) keys.add(key)
  }
  return keys
})

/** Makes an app that waits for its first release, or registers one that is hosted elsewhere. */
async function createApp(request: FastifyRequest, input: AppCreate): Promise<void> {
  const { name, entryUrl, format, title, ...options } = input
  refuseSystem(name)
  const manifest = entryUrl && (await readHostedApp(request, { name, entryUrl, format, title }))

  const made = { name, digest: digestOf([input]) }

  await changeReleases(request, (change) =>
    addOnce<typeof made>(change.tx, request, async (earlier) => {
      if (earlier?.digest === made.digest) return earlier
      // An edit could not bring the rest along, as it sets neither a name nor a way of hosting.
      if (earlier) throw new Refusal(409, message('apps.addedEarlier', { name: earlier.name }))
      const app = await insertApp(change, name)
      await updateApp(change, change.services.settings, name, options)
      keepIsolation(request.actor.user, undefined, await loadApp(change.tx, name))
      if (entryUrl && manifest) await adoptManifest(change, app, entryUrl, manifest)
      return made
    }),
  )
}
