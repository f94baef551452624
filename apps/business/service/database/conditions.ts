import type { Caller } from '@portico/shared/service'
import { expressionBuilder, sql, type Expression, type SqlBool } from 'kysely'
import type { Owned } from './tables.ts'

/** The rows that the caller's scope for `code` covers. An empty scope covers none. */
export function inScope(caller: Caller, code: string): Expression<SqlBool> {
  const { all, departmentIds, own } = caller.scope(code)
  const row = expressionBuilder<{ row: Owned }, 'row'>()
  if (all) return row.lit(true)

  const ways: Expression<SqlBool>[] = []
  if (own) ways.push(row('ownerId', '=', caller.user.id))
  if (departmentIds.length > 0) ways.push(row('departmentId', 'in', departmentIds))
  return row.or(ways)
}

/** The rows with `text` in one of `columns`, in any case. Unlike LIKE, this has no wildcards. */
export function containing(text: string, columns: string[]): Expression<SqlBool> {
  const matches = columns.map((column) => sql`instr(lower(${sql.ref(column)}), lower(${text})) > 0`)
  return sql`(${sql.join(matches, sql` or `)})`
}
