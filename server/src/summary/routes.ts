import { z } from 'zod'
import { countOf } from '../database/countOf.ts'
import { departmentsWithin } from '../departments/queries.ts'
import type { Routes } from '../http/Routes.ts'
import { usersWithin } from '../users/queries.ts'

const Summary = z
  .object({
    users: z.int(),
    disabledUsers: z.int(),
    departments: z.int(),
    roles: z.int(),
    apps: z.int(),
  })
  .meta({ id: 'Summary' })

export const summaryRoutes: Routes = async (app) => {
  app.get(
    '/summary',
    { config: { permission: 'system:summary:view' }, schema: { response: { 200: Summary } } },
    async ({ actor: { reach, snapshot } }) => {
      const { db } = app.services
      return {
        users: await countOf(usersWithin(db, reach)),
        disabledUsers: await countOf(usersWithin(db, reach).where('enabled', '=', 0)),
        departments: await countOf(departmentsWithin(db, reach)),
        roles: snapshot.roles.size,
        apps: snapshot.apps.size,
      }
    },
  )
}
