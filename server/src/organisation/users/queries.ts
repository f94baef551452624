import { hash } from 'node:crypto'
import type { Paged } from '@portico/shared/contract'
import { sql, type Expression, type SqlBool } from 'kysely'
import type { Actor } from '../../access/actors/admit.ts'
import { hasRole, roleList, withRoles } from '../../access/model/accounts.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import {
  among,
  amongForPage,
  contains,
  within,
  type Reach,
} from '../../platform/database/conditions.ts'
import { countOf } from '../../platform/database/countOf.ts'
import { LONG } from '../../platform/database/longReads.ts'
import type { Database } from '../../platform/database/tables.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { isOfBackend } from './backendPeople.ts'
import type { User, UserSearch } from './schemas.ts'

/** As the unique index sees it. Databases disagree on case outside ASCII. */
export function hasUsername(username: string): Expression<SqlBool> {
  return sql`lower("username") = lower(${username})`
}

/** A user's own row is their account. */
export function usersWithin(db: Database, reach: Reach, isAmong = among) {
  const users = db.selectFrom('users')
  // SQLite counts a table much faster when there is no condition at all.
  if (reach.scope.all) return users
  return users.where(within(reach, { department: 'departmentId', owner: 'id' }, isAmong))
}

type Users = ReturnType<typeof usersWithin>

/** The users in the actor's scope who pass the list's filters. For `activated`, add `isActivated`. */
export function matchingUsers(
  db: Database,
  { reach, snapshot }: Actor,
  { search, enabled, departmentId, role, ids }: Partial<UserSearch>,
  isAmong = among,
): Users {
  let query = usersWithin(db, reach, isAmong)
  if (search) query = query.where(contains('searchText', search))
  if (enabled !== undefined) query = query.where('enabled', '=', sql.lit(Number(enabled)))
  if (departmentId)
    query = query.where(isAmong('departmentId', snapshot.access.withBelow(departmentId)))
  if (role) query = query.where(hasRole([role]))
  if (ids) query = query.where(among('id', ids.split(',').map(Number)))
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

const totals = memo<Snapshot, { total?: number }>(1000)

/** Counting reads every match. No user changes without a new snapshot, so once for each will do. */
export async function countUsers({ snapshot }: Actor, query: Users): Promise<number> {
  const { sql: text, parameters } = query.compile()
  const known = totals(snapshot, hash('sha256', JSON.stringify([text, parameters])), () => ({}))
  return (known.total ??= await countOf(query))
}

export async function pageOfUsers(
  db: Database,
  actor: Actor,
  { sort, page, pageSize, ...filter }: UserSearch,
  condition?: Expression<SqlBool>,
): Promise<Paged<User>> {
  function matching(isAmong: typeof among): Users {
    const users = matchingUsers(db, actor, filter, isAmong)
    return condition ? users.where(condition) : users
  }
  const offset = (page - 1) * pageSize
  // The ids first, or the roles of every user who is sorted or skipped would be looked up too.
  const ids = inOrder(matching(amongForPage), sort).select('id').limit(pageSize).offset(offset)
  const chosen = db.selectFrom('users').where('id', 'in', ids).modifyEnd(LONG)
  const items = await fetchUsers(inOrder(chosen, sort))
  // A page that is not full tells the total, unless it may lie past the end.
  const isLast = items.length < pageSize && (items.length > 0 || page === 1)
  const total = isLast ? offset + items.length : await countUsers(actor, matching(among))
  return { items, total }
}

export async function readUser(db: Database, reach: Reach, id: number): Promise<User> {
  const [user] = await fetchUsers(usersWithin(db, reach).where('id', '=', id))
  return found(user, 'user')
}

export async function fetchUsers(query: Users): Promise<User[]> {
  const rows = await query
    .select(['id', 'username', 'name', 'email', 'phone', 'enabled', 'departmentId', 'externalId'])
    .select(['lockedUntil', 'createdAt', roleList, departmentName.as('departmentName')])
    .select(isOfBackend.as('backend'))
    .execute()
  const now = new Date().toISOString()
  return rows.map(({ lockedUntil, ...row }) => ({
    ...withRoles(row),
    backend: Boolean(row.backend),
    lockedUntil: lockedUntil !== null && lockedUntil > now ? lockedUntil : null,
  }))
}
