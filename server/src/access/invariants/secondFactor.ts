import { differing, findLiftedFactor, type HolderChange } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import type { Actor } from '../actors/admit.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'

/** Whether the row of `users` in a query must have a second factor. */
export function needsSecondFactor({ requireSecondFactor }: Settings): Expression<SqlBool> {
  if (requireSecondFactor) return sql`true`
  return sql`exists (
    select 1 from "userRoles" join "roles" on "roles"."key" = "userRoles"."role"
    where "userRoles"."userId" = "users"."id" and "roles"."secondFactor" = 1 and "roles"."enabled" = 1
  )`
}

/** Or anyone who may edit roles or users could weaken the sign-in of those who hold more. */
export function keepSecondFactors(
  { requireSecondFactor, sso }: Settings,
  { grants, snapshot: { roles: before, lists: had } }: Actor,
  { roles: after, lists: has }: Snapshot,
  changes: readonly HolderChange[],
): void {
  if (grants.admin) return
  // Also on a role that binds nobody today, as whoever assigns it later relies on it.
  for (const { key, secondFactor } of differing(had.roles, has.roles).gone) {
    if (secondFactor && after.get(key)?.secondFactor === false) {
      throw new Refusal(403, message('secondFactor.switchedOff'), 'secondFactor')
    }
  }
  if (requireSecondFactor) return
  const mappedRoles = [...(sso?.roles.values() ?? [])].flat()
  const role = findLiftedFactor({ before, after, changes, mappedRoles })
  if (!role) return
  throw new Refusal(403, message('secondFactor.lifted', { role: before.get(role)?.name ?? role }))
}
