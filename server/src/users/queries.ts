import type { Paged } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import { roleList, withRoles } from '../access/accounts.ts'
import type { Actor } from '../access/admit.ts'
import { among, contains, within, type Reach } from '../database/conditions.ts'
import { countOf } from '../database/countOf.ts'
import type { Database } from '../database/tables.ts'
import { found } from '../http/Refusal.ts'
import type { User, UserSearch } from './schemas.ts'

export function hasUsername(username: string): Expression<SqlBool> {
  return sql`lower("username") = ${username.toLowerCase()}`
}

/** A user's own row is their account. */
export function usersWithin(db: Database, reach: Reach) {
  return db.selectFrom('users').where(within(reach, { department: 'departmentId', owner: 'id' }))
}

export async function listUsers(
  db: Database,
  { reach, snapshot }: Actor,
  { search, enabled, departmentId, role, page, pageSize }: UserSearch,
): Promise<Paged<User>> {
  let query = usersWithin(db, reach)
  if (search) query = query.where(contains('searchText', search))
  if (enabled !== undefined) query = query.where('enabled', '=', Number(enabled))
  if (departmentId)
    query = query.where(among('departmentId', snapshot.access.withBelow(departmentId)))
  if (role) {
    const members = db.selectFrom('userRoles').select('userId').where('role', '=', role)
    query = query.where('id', 'in', members)
  }
  const onePage = query
    .orderBy('id')
    .limit(pageSize)
    .offset((page - 1) * pageSize)
  return { items: await fetchUsers(onePage), total: await countOf(query) }
}

export async function readUser(db: Database, reach: Reach, id: number): Promise<User> {
  const [user] = await fetchUsers(usersWithin(db, reach).where('id', '=', id))
  return found(user, 'user')
}

async function fetchUsers(query: ReturnType<typeof usersWithin>): Promise<User[]> {
  const rows = await query
    .select(['id', 'username', 'name', 'email', 'enabled', 'departmentId', 'externalId'])
    .select(['createdAt', roleList])
    .select((eb) =>
      eb
        .selectFrom('departments')
        .select('departments.name')
        .whereRef('departments.id', '=', 'users.departmentId')
        .as('departmentName'),
    )
    .execute()
  return rows.map(withRoles)
}
