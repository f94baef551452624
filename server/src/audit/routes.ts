import type { Routes } from '../http/Routes.ts'
import { listEntries } from './queries.ts'
import { AuditList, AuditSearch } from './schemas.ts'

export const auditRoutes: Routes = async (app) => {
  app.get(
    '/audit',
    {
      config: { permission: 'system:audit:list' },
      schema: { querystring: AuditSearch, response: { 200: AuditList } },
    },
    ({ actor, query }) => listEntries(app.services.db, actor.reach, query),
  )
}
