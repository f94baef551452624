import { childrenBy } from '@portico/shared/access'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { sql } from 'kysely'
import type { Database } from '../../platform/database/tables.ts'
import type { Role } from './schemas.ts'

/** All roles, or the one with this key. */
export async function loadRoles(db: Database, key?: string): Promise<Role[]> {
  const chosen = (column: string) =>
    key === undefined ? sql<boolean>`true` : sql<boolean>`${sql.ref(column)} = ${key}`
  const roles = await db
    .selectFrom('roles')
    .selectAll()
    .where(chosen('key'))
    .orderBy('key')
    .execute()
  const nodes = await byRole(
    db.selectFrom('roleNodes').select(['role', 'node as value']).where(chosen('role')),
  )
  const apps = await byRole(
    db.selectFrom('roleApps').select(['role', 'app as value']).where(chosen('role')),
  )
  const departments = await byRole(
    db
      .selectFrom('roleDepartments')
      .select(['role', 'departmentId as value'])
      .where(chosen('role')),
  )
  const assignables = await byRole(
    db.selectFrom('roleAssignables').select(['role', 'assignable as value']).where(chosen('role')),
  )
  return roles.map((role) => ({
    ...role,
    enabled: role.enabled === 1,
    secondFactor: role.secondFactor === 1,
    builtIn: role.key === ADMIN_ROLE,
    nodes: nodes(role.key),
    departmentIds: departments(role.key),
    assignableRoles: assignables(role.key),
    grantableApps: apps(role.key),
  }))
}

async function byRole<Value>(query: {
  execute(): Promise<{ role: string; value: Value }[]>
}): Promise<(role: string) => Value[]> {
  const groups = childrenBy(await query.execute(), ({ role }) => role)
  return (role) =>
    (groups.get(role) ?? []).map(({ value }) => value).sort((a, b) => (a < b ? -1 : 1))
}
