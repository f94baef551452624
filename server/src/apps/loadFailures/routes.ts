import { ERROR_LIMITS } from '@portico/shared/contract'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { fitToKeep } from '../errors/fitToKeep.ts'
import { ByApp } from '../registry/schemas.ts'
import { requireRelease } from '../releases/requireRelease.ts'
import { ByRelease } from '../releases/schemas.ts'
import { findFailures, recordFailure } from './queries.ts'
import { FailureReport, LoadFailureList } from './schemas.ts'

export const failureRoutes: Routes = async (server) => {
  server.post(
    '/api/load-failures/:app',
    {
      config: { permission: 'app-holder', passive: true },
      schema: { params: ByApp, body: FailureReport, response: { 204: NoContent } },
    },
    async ({ actor, params: { app }, body: { version, kind, message = '' } }, reply) => {
      const { db } = server.services
      await requireRelease(db, actor, app, version)
      const line = fitToKeep(message.slice(0, ERROR_LIMITS.message))
      await recordFailure(db, { app, version, userId: actor.user.id, kind, message: line })
      return reply.status(204).send()
    },
  )

  server.get(
    '/api/system/apps/:app/releases/:version/failures',
    {
      config: { permission: 'system:app:list' },
      schema: { params: ByRelease, response: { 200: LoadFailureList } },
    },
    async ({ params }) => whole(await findFailures(server.services.db, params.app, params.version)),
  )
}
