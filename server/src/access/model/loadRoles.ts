import { ADMIN_ROLE } from '@portico/shared/contract'
import { sql } from 'kysely'
import type { Database } from '../../platform/database/tables.ts'
import type { NodeMap } from './loadNodes.ts'
import type { Source } from './reload.ts'
import type { Role } from './schemas.ts'

/** One of a role's lists as a text, which is read many times faster than a row for each item. No key has a space. */
const listIn = (table: string, column: string) => sql<string | null>`(
  select string_agg(cast(${sql.ref(column)} as text), ' ') from ${sql.table(table)}
  where "role" = "roles"."key"
)`

const keysIn = (list: string | null): string[] => list?.split(' ').sort() ?? []

export function rolesIn(db: Database, nodes: NodeMap): Source<Role> {
  const roles = db
    .selectFrom('roles')
    .selectAll()
    .select([
      listIn('roleNodes', 'node').as('nodes'),
      listIn('roleDepartments', 'departmentId').as('departmentIds'),
      listIn('roleAssignables', 'assignable').as('assignableRoles'),
      listIn('roleApps', 'app').as('grantableApps'),
    ])
    .orderBy('key')
  return {
    column: 'key',
    keyOf: ({ key }) => key,
    read: async (where, limit) =>
      (await roles.where(where).limit(limit).execute()).map((role) => ({
        ...role,
        enabled: role.enabled === 1,
        secondFactor: role.secondFactor === 1,
        builtIn: role.key === ADMIN_ROLE,
        // The node's own string, as a copy for each grant would be slower to compare, and fill the heap.
        nodes: keysIn(role.nodes).map((key) => nodes.get(key)?.key ?? key),
        departmentIds: keysIn(role.departmentIds)
          .map(Number)
          .sort((a, b) => a - b),
        assignableRoles: keysIn(role.assignableRoles),
        grantableApps: keysIn(role.grantableApps),
      })),
  }
}
