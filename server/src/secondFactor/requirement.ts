import { ADMIN_ROLE, say } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import type { Account } from '../access/accounts.ts'
import type { Snapshot } from '../access/loadSnapshot.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Settings } from '../settings/readSettings.ts'

/** Whether the row of `users` in a query must have a second factor. */
export function needsSecondFactor({ requireSecondFactor }: Settings): Expression<SqlBool> {
  if (requireSecondFactor) return sql`true`
  return sql`exists (
    select 1 from "userRoles" join "roles" on "roles"."key" = "userRoles"."role"
    where "userRoles"."userId" = "users"."id" and "roles"."secondFactor" = 1 and "roles"."enabled" = 1
  )`
}

/** Or anyone who may edit roles could weaken the sign-in of those who hold more. */
export function keepSecondFactors(user: Account, before: Snapshot, after: Snapshot): void {
  if (user.roles.includes(ADMIN_ROLE)) return
  for (const { key, secondFactor } of before.roles.values()) {
    if (secondFactor && after.roles.get(key)?.secondFactor === false) {
      throw new Refusal(
        403,
        say(
          'Only admins can stop requiring a second factor.',
          '只有管理员才能取消两步验证的要求。',
        ),
        'secondFactor',
      )
    }
  }
}
