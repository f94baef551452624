import type { Peers } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import { findGroups } from '../../access/model/accounts.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Database } from '../../platform/database/tables.ts'

/** The enabled users that match, counted by their roles and department. */
export async function findPeers(db: Database, where: Expression<SqlBool>): Promise<Peers[]> {
  const groups = await findGroups(db, sql`"enabled" = 1 and ${where}`)
  return Array.from(Map.groupBy(groups, ({ roles }) => roles.join()).values(), (homes) => {
    const roles = homes[0]?.roles ?? []
    return { before: roles, after: roles, homes }
  })
}

/** Whoever could be outside a caller's scope: each role, and none. It says nothing of real users. */
export function possiblePeers(before: Snapshot, after: Snapshot): Peers[] {
  const left = [...before.departments.values()]
    .filter(({ id, parentId }) => after.departments.get(id)?.parentId !== parentId)
    .map(({ parentId }) => parentId)
  const homes = [null, ...left].map((departmentId) => ({ departmentId, people: 0 }))
  const sets = [[], ...[...before.roles.keys()].map((key) => [key])]
  return sets.map((roles) => ({ before: roles, after: roles, homes }))
}
