import { ERROR_LIMITS, REPORTS_PATH } from '@portico/shared/contract'
import { LRUCache } from 'lru-cache'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { ByApp } from '../registry/schemas.ts'
import { requireRelease } from '../releases/requireRelease.ts'
import { ByRelease } from '../releases/schemas.ts'
import { mayReadSource } from '../releases/sourceMaps.ts'
import { keepTotals } from './keepTotals.ts'
import { findErrors, recordError } from './queries.ts'
import { withReadableStacks } from './readableStacks.ts'
import { AppErrorList, AppReport } from './schemas.ts'

/** For one user and app. */
const PER_MINUTE = { opens: 120, errors: ERROR_LIMITS.perMinute }

export const errorRoutes: Routes = async (server) => {
  const recent = new LRUCache<string, number>({ max: 10_000, ttl: 60_000, noUpdateTTL: true })
  const count = keepTotals(server)

  server.post(
    `${REPORTS_PATH}:app`,
    {
      config: { permission: 'app-holder', passive: true },
      bodyLimit: 32 * 1024,
      schema: { params: ByApp, body: AppReport, response: { 204: NoContent } },
    },
    async ({ actor, params: { app }, body: { version, error } }, reply) => {
      const { db } = server.services
      const kind = error ? 'errors' : 'opens'
      const sender = `${actor.user.id} ${app} ${kind}`
      const sent = recent.get(sender) ?? 0
      // A browser could do nothing about a refusal.
      if (sent >= PER_MINUTE[kind]) return reply.status(204).send()
      recent.set(sender, sent + 1)

      await requireRelease(db, actor, app, version)
      const release = { app, version }
      if (error) await recordError(db, release, actor.user.id, error)
      const counts = { opens: 0, errors: 0, [kind]: 1 }
      server.reportCounters.add(release, counts)
      await count(release, counts)
      return reply.status(204).send()
    },
  )

  server.get(
    '/api/system/apps/:app/releases/:version/errors',
    {
      config: { ...OR_DEPLOY_TOKEN, permission: ['system:app:list', 'system:app:publish'] },
      schema: { params: ByRelease, response: { 200: AppErrorList } },
    },
    async ({ actor, params }) => {
      const { db } = server.services
      const errors = await findErrors(db, params)
      // With no actor, the caller is the app's deploy token.
      const isPublisher = !actor || mayReadSource(actor)
      return whole(isPublisher ? await withReadableStacks(db, params, errors) : errors)
    },
  )
}
