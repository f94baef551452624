import type { Peers } from '@portico/shared/access'
import type { Expression, SqlBool } from 'kysely'
import { roleList } from '../../access/model/accounts.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Database } from '../../platform/database/tables.ts'

/** The enabled users that match, counted by their roles and department. */
export async function findPeers(db: Database, where: Expression<SqlBool>): Promise<Peers[]> {
  const users = db.selectFrom('users').select(['departmentId', roleList]).where('enabled', '=', 1)
  const rows = await db
    .selectFrom(users.where(where).as('holders'))
    .select((eb) => ['roles', 'departmentId', eb.fn.countAll().as('people')])
    .groupBy(['roles', 'departmentId'])
    .execute()
  return [...Map.groupBy(rows, ({ roles }) => roles)].map(([keys, group]) => {
    const roles = keys?.split(',') ?? []
    const homes = group.map(({ departmentId, people }) => ({
      departmentId,
      people: Number(people),
    }))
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
