import type { Scope } from '@portico/shared/access'
import { sql, type Expression, type SqlBool } from 'kysely'

/** A scope, with the user whose rows count as its own. */
export interface Reach {
  scope: Scope
  userId: number
}

export function among(column: string, ids: readonly number[]): Expression<SqlBool> {
  if (ids.length === 0) return sql`false`
  // As literals, because an organisation can have more departments than a query has parameters.
  return sql`${sql.ref(column)} in (${sql.raw(ids.map(Number).join())})`
}

export function within(
  { scope, userId }: Reach,
  columns: { department: string; owner?: string },
): Expression<SqlBool> {
  if (scope.all) return sql`true`
  const inDepartments = among(columns.department, scope.departmentIds)
  if (!scope.own || !columns.owner) return inDepartments
  return sql`(${inDepartments} or ${sql.ref(columns.owner)} = ${userId})`
}

/** `column` must hold lower case. */
export function contains(column: string, text: string): Expression<SqlBool> {
  const pattern = `%${text.toLowerCase().replace(/[!%_]/g, '!$&')}%`
  return sql`${sql.ref(column)} like ${pattern} escape '!'`
}
