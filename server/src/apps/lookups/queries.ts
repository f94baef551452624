import { LOOKUP_PAGE_SIZE, type DepartmentEntry, type UserEntry } from '@portico/shared/contract'
import { sql } from 'kysely'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Lookup } from './schemas.ts'

/** Those whose whole name was typed come first, or a short name could not be found among longer ones. */
export async function lookUpUsers(
  db: Database,
  { search, ids, page }: Lookup,
): Promise<UserEntry[]> {
  const text = search.toLowerCase().replace(/[!%_]/g, '!$&')
  // The lines of `searchText` are the username, the name and the e-mail address.
  const like = (pattern: string) => sql<boolean>`"searchText" like ${pattern} escape '!'`
  const isWhole = sql`(${like(`${text}\n%`)} or ${like(`%\n${text}\n%`)})`
  const rows = await db
    .selectFrom('users')
    .select(['id', 'username', 'name', 'departmentId', 'enabled'])
    .where(ids ? among('id', ids) : sql<boolean>`"enabled" = 1`)
    // Apps do not get e-mail addresses, so a search must not be a way to guess them.
    .where(like(`%${text}%\n%`))
    .$if(search !== '', (query) => query.orderBy(isWhole, 'desc'))
    .orderBy('searchText')
    .limit(LOOKUP_PAGE_SIZE)
    .offset((page - 1) * LOOKUP_PAGE_SIZE)
    .execute()
  return rows.map((row) => ({ ...row, enabled: row.enabled === 1 }))
}

export function lookUpDepartments(
  { departments }: Snapshot,
  { search, ids, page }: Lookup,
): DepartmentEntry[] {
  const text = search.toLowerCase()
  const isWhole = ({ name }: { name: string }): number => Number(name.toLowerCase() === text)

  function namesDownTo(id: number | null): string[] {
    const department = id === null ? undefined : departments.get(id)
    return department ? [...namesDownTo(department.parentId), department.name] : []
  }

  return [...departments.values()]
    .filter(({ id, enabled }) => (ids ? ids.includes(id) : enabled))
    .filter(({ name }) => name.toLowerCase().includes(text))
    .sort((one, other) => isWhole(other) - isWhole(one))
    .slice((page - 1) * LOOKUP_PAGE_SIZE, page * LOOKUP_PAGE_SIZE)
    .map((department) => ({ ...department, above: namesDownTo(department.parentId) }))
}
