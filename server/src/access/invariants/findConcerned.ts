import { differing, whoMayGain, type Holder } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { runInTurns } from '../../platform/time/inTurns.ts'
import type { Actor } from '../actors/admit.ts'
import { findGroups, hasRole } from '../model/accounts.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'

/**
 * The users for whom an invariant may break though the write did not touch them. There is one entry
 * for each group that the rules cannot tell apart.
 */
export async function findConcerned(
  db: Database,
  { user: actor, snapshot: before }: Actor,
  after: Snapshot,
  skipped: Expression<SqlBool>,
): Promise<Holder[]> {
  if (before.access === after.access) return []
  const gaining = await runInTurns(
    whoMayGain({ before: before.access, after: after.access, actor }),
  )
  // Their members may no longer need a second factor.
  const guarding = differing(before.lists.roles, after.lists.roles).gone.filter(
    ({ key, secondFactor }) => secondFactor && !after.roles.get(key)?.enabled,
  )
  const roles = [...gaining.roles, ...guarding.map(({ key }) => key)]
  const ways = [
    ...(roles.length > 0 ? [hasRole(roles)] : []),
    ...(gaining.departmentIds.length > 0 ? [among('departmentId', gaining.departmentIds)] : []),
  ]
  if (ways.length === 0) return []
  return findGroups(db, sql`(${sql.join(ways, sql` or `)}) and not ${skipped}`)
}
