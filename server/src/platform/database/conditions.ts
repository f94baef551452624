import type { Scope } from '@portico/shared/contract'
import { sql, type Expression, type SqlBool } from 'kysely'
import { LONG } from './longReads.ts'

/** A scope, with the user whose rows count as its own. */
export interface Reach {
  scope: Scope
  userId: number
}

/** With this many departments, a page of their rows is found sooner by reading in its order. */
const MANY = 50

export function among(column: string, ids: readonly number[]): Expression<SqlBool> {
  return isIn(sql.ref(column), ids)
}

/**
 * `among`, for a query that stops after a page. With many ids, an index on the column would have
 * all their rows read and sorted. `+ 0` rules that index out on both databases.
 */
export function amongForPage(column: string, ids: readonly number[]): Expression<SqlBool> {
  return ids.length < MANY ? among(column, ids) : isIn(sql`${sql.ref(column)} + 0`, ids)
}

function isIn(value: Expression<unknown>, ids: readonly number[]): Expression<SqlBool> {
  if (ids.length === 0) return sql`false`
  // As literals, because an organisation can have more departments than a query has parameters.
  return sql`${value} in (${sql.raw(ids.map(Number).join())})`
}

export function within(
  { scope, userId }: Reach,
  columns: { department: string; owner?: string },
  isAmong = among,
): Expression<SqlBool> {
  if (scope.all) return sql`true`
  const inDepartments = isAmong(columns.department, scope.departmentIds)
  if (!scope.own || !columns.owner) return inDepartments
  return sql`(${inDepartments} or ${sql.ref(columns.owner)} = ${userId})`
}

/** `column` must hold lower case. */
export function contains(column: string, text: string): Expression<SqlBool> {
  const pattern = `%${text.toLowerCase().replace(/[!%_]/g, '!$&')}%`
  return sql`${sql.ref(column)} like ${pattern} escape '!' ${LONG}`
}
