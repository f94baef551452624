import type { Holder } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'
import type { Database } from '../../platform/database/tables.ts'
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

export async function findAccounts(db: Database, where: Expression<SqlBool>): Promise<Account[]> {
  return (await selectAccounts(db).where(where).execute()).map(withRoles)
}

export async function findEnabledAccount(db: Database, id: number): Promise<Account | undefined> {
  const row = await selectAccounts(db).where('id', '=', id).executeTakeFirst()
  return row?.enabled ? withRoles(row) : undefined
}
