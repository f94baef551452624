import { createHmac } from 'node:crypto'
import { z } from 'zod'
import type { SystemCode } from '../../access/actors/admit.ts'
import type { Routes } from '../../platform/http/Routes.ts'

const Revisions = z
  .object({
    access: z.int().describe('Moves with users, roles, nodes, departments, apps and releases'),
    activity: z.string().describe('Changes with all that is audited, such as sign-ins and tokens'),
    held: z.int().describe('How many codes the caller holds'),
  })
  .meta({ id: 'Revisions' })

/** Those of the console's pages, and of its widget. */
const CODES: SystemCode[] = [
  ...(['user', 'role', 'menu', 'department', 'app', 'session', 'audit'] as const).map(
    (resource) => `system:${resource}:list` as const,
  ),
  'system:access:explain',
  'system:apiToken:manage',
  'system:summary:view',
]

/** The console asks while it is on screen. The stream need only speak of a page's own session. */
export const revisionRoutes: Routes = async (app) => {
  app.get(
    '/revisions',
    {
      config: { permission: CODES, passive: true },
      schema: { response: { 200: Revisions } },
    },
    async ({ actor: { snapshot, grants } }) => {
      const { db, seals } = app.services
      const newest = db.selectFrom('audit').select('id').orderBy('id', 'desc').limit(1)
      const { id = 0 } = (await newest.executeTakeFirst()) ?? {}
      // The id itself would count the entries outside the caller's scope.
      const activity = createHmac('sha256', seals.keyFor('activity')).update(String(id))
      return {
        access: snapshot.revision,
        activity: activity.digest('base64url'),
        held: grants.codes.size,
      }
    },
  )
}
