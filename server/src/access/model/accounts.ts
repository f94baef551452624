import type { Holder } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import { among } from '../../platform/database/conditions.ts'
import { idsOf } from '../../platform/database/idsOf.ts'
import type { Database } from '../../platform/database/tables.ts'
import { inTurns } from '../../platform/time/inTurns.ts'
import type { StoredAnswer } from './backendAnswers.ts'

/** A user, as the access rules and the identity token know them. */
export interface Account extends Holder {
  id: number
  username: string
  name: string
  departmentId: number | null
  /** What the company's back end gives them. Only a session that began there has it. */
  backend?: StoredAnswer | undefined
}

/** Selects a user's role keys as one text. `withRoles` reads it. */
export const roleList = sql<string | null>`(
  select string_agg("role", ',') from "userRoles" where "userId" = "users"."id"
)`.as('roles')

export function withRoles<Row extends { enabled: number; roles: string | null }>(
  row: Row,
): Omit<Row, 'enabled' | 'roles'> & { enabled: boolean; roles: string[] } {
  return { ...row, enabled: row.enabled === 1, roles: row.roles?.split(',').sort() ?? [] }
}

export function selectAccounts(db: Database) {
  return db
    .selectFrom('users')
    .select(['users.id', 'username', 'name', 'enabled', 'departmentId', roleList])
}

export function hasRole(keys: readonly string[]): Expression<SqlBool> {
  if (keys.length === 0) return sql`false`
  // As literals, because an organisation can have more roles than a query has parameters.
  const roles = sql.join(keys.map((key) => sql.lit(key)))
  return sql`"users"."id" in (select "userId" from "userRoles" where "role" in (${roles}))`
}

export async function findAccounts(db: Database, where: Expression<SqlBool>): Promise<Account[]> {
  return (await selectAccounts(db).where(where).execute()).map(withRoles)
}

/** The accounts that match, a few hundred at a time, as they may be the whole organisation. */
export async function* eachAccount(
  db: Database,
  where: Expression<SqlBool>,
): AsyncGenerator<Account[]> {
  const all = await idsOf(db, db.selectFrom('users').select('id').where(where))
  for await (const ids of inTurns(all)) yield findAccounts(db, among('id', ids))
}

/** Users whom the rules cannot tell apart. */
export interface Group extends Holder {
  departmentId: number | null
  people: number
}

export async function findGroups(db: Database, where: Expression<SqlBool>): Promise<Group[]> {
  const groups = new Map<string, Group>()
  for await (const accounts of eachAccount(db, where)) {
    for (const { enabled, roles, departmentId } of accounts) {
      const kind = `${enabled} ${departmentId} ${roles}`
      groups.set(kind, {
        enabled,
        roles,
        departmentId,
        people: (groups.get(kind)?.people ?? 0) + 1,
      })
    }
  }
  return [...groups.values()]
}

export async function findEnabledAccount(db: Database, id: number): Promise<Account | undefined> {
  const row = await selectAccounts(db).where('id', '=', id).executeTakeFirst()
  return row?.enabled ? withRoles(row) : undefined
}
