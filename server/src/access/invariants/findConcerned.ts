import { changedRoles, type Holder } from '@portico/shared/access'
import type { Expression, SqlBool } from 'kysely'
import type { Database } from '../../platform/database/tables.ts'
import { roleList, withRoles } from '../model/accounts.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'

/** A query can bind only so many values. */
const MOST_NAMED = 1000

/**
 * The users to whom a new model may give something else, though the write did not touch them. There is
 * one entry for each group that the rules cannot tell apart.
 */
export async function findConcerned(
  db: Database,
  before: Snapshot,
  after: Snapshot,
  skipped: Expression<SqlBool>,
): Promise<Holder[]> {
  const changed = changedRoles(before.access.model, after.access.model)
  // A role's second factor is no part of that, but only an admin may switch one off.
  if (changed.length === 0) return []
  let users = db.selectFrom('users').where((eb) => eb.not(skipped))
  if (changed !== 'all' && changed.length <= MOST_NAMED) {
    const members = db.selectFrom('userRoles').select('userId').where('role', 'in', changed)
    users = users.where('id', 'in', members)
  }
  const groups = users.select(['enabled', 'departmentId', roleList]).distinct()
  return (await groups.execute()).map(withRoles)
}
