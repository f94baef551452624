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

export function hasRole(...keys: [string, ...string[]]): Expression<SqlBool> {
  return sql`"users"."id" in (select "userId" from "userRoles" where "role" in (${sql.join(keys)}))`
}

/** A user's own row is their account. */
export function usersWithin(db: Database, reach: Reach) {
  return db.selectFrom('users').where(within(reach, { department: 'departmentId', owner: 'id' }))
}

type Users = ReturnType<typeof usersWithin>

/** The users in the actor's scope who pass the list's filters. */
export function matchingUsers(
  db: Database,
  { reach, snapshot }: Actor,
  { search, enabled, departmentId, role }: Partial<UserSearch>,
): Users {
  let query = usersWithin(db, reach)
  if (search) query = query.where(contains('searchText', search))
  if (enabled !== undefined) query = query.where('enabled', '=', Number(enabled))
  if (departmentId)
    query = query.where(among('departmentId', snapshot.access.withBelow(departmentId)))
  if (role) query = query.where(hasRole(role))
  return query
}

const departmentName = sql<string | null>`(
  select "name" from "departments" where "departments"."id" = "users"."departmentId"
)`

// No null among them, as databases disagree on where those go.
const SORT_KEYS: Record<string, Expression<unknown>> = {
  name: sql`lower("name")`,
  username: sql`lower("username")`,
  department: sql`lower(coalesce(${departmentName}, ''))`,
  enabled: sql.ref('enabled'),
  createdAt: sql.ref('createdAt'),
}

/** Ties go by id, so that no user is on two pages. */
export function inOrder(query: Users, sort: UserSearch['sort']): Users {
  const key = sort && SORT_KEYS[sort.replace('-', '')]
  const direction = sort?.startsWith('-') ? 'desc' : 'asc'
  return (key ? query.orderBy(key, direction) : query).orderBy('id', direction)
}

export async function pageOfUsers(
  query: Users,
  { sort, page, pageSize }: Pick<UserSearch, 'sort' | 'page' | 'pageSize'>,
): Promise<Paged<User>> {
  const onePage = inOrder(query, sort)
    .limit(pageSize)
    .offset((page - 1) * pageSize)
  return { items: await fetchUsers(onePage), total: await countOf(query) }
}

export async function readUser(db: Database, reach: Reach, id: number): Promise<User> {
  const [user] = await fetchUsers(usersWithin(db, reach).where('id', '=', id))
  return found(user, 'user')
}

export async function fetchUsers(query: Users): Promise<User[]> {
  const rows = await query
    .select(['id', 'username', 'name', 'email', 'phone', 'enabled', 'departmentId', 'externalId'])
    .select(['lockedUntil', 'createdAt', roleList, departmentName.as('departmentName')])
    .execute()
  const now = new Date().toISOString()
  return rows.map(({ lockedUntil, ...row }) => ({
    ...withRoles(row),
    lockedUntil: lockedUntil !== null && lockedUntil > now ? lockedUntil : null,
  }))
}
