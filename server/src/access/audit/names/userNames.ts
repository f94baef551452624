import { sql } from 'kysely'
import { among, contains, within, type Reach } from '../../../platform/database/conditions.ts'
import type { Database } from '../../../platform/database/tables.ts'

const PAGE_SIZE = 5000

function usersIn(db: Database, reach: Reach) {
  return db
    .selectFrom('users')
    .select(['id', 'name'])
    .where(within(reach, { department: 'departmentId', owner: 'id' }))
}

/** The entries in reach that took a name from a user. Written as the index `audit_renamed` is. */
function endingsIn(db: Database, reach: Reach) {
  return db
    .selectFrom('audit')
    .select(['ownerId', 'before'])
    .where(sql<boolean>`"action" || '' in ('user.update', 'user.delete')`)
    .where(sql<boolean>`"before" like '%"name":%'`)
    .where(within(reach, { department: 'departmentId', owner: 'ownerId' }))
}

const nameIn = (before: string | null): string => JSON.parse(before ?? '{}').name ?? ''

/** The names of those of these users who are in reach, or were when they were deleted. */
export async function userNamesOf(
  db: Database,
  reach: Reach,
  ids: number[],
): Promise<Map<number | null, string>> {
  const users = await usersIn(db, reach).where(among('id', ids)).execute()
  const names = new Map<number | null, string>(users.map(({ id, name }) => [id, name]))
  const others = ids.filter((id) => !names.has(id))
  const deleted = endingsIn(db, reach).where('after', 'is', null).where(among('ownerId', others))
  for (const { ownerId, before } of await deleted.execute()) names.set(ownerId, nameIn(before))
  return names
}

/** The ids of the users who have or had such a name, as far as the reader may know. */
export async function usersNamed(db: Database, reach: Reach, search: string): Promise<number[]> {
  const wanted = search.toLowerCase()
  // Databases disagree on case outside ASCII, so any letter may stand there until it is read.
  const loose = JSON.stringify(wanted)
    .slice(1, -1)
    .replace(/[!%_]|[^\P{Cased}a-z]/gu, '_')
  const ids: number[] = []
  const consider = (id: number | null, name: string) =>
    id && name.toLowerCase().includes(wanted) && ids.push(id)
  const matching = usersIn(db, reach)
    .where(contains('searchText', search))
    .orderBy('id')
    .limit(PAGE_SIZE)
  for (let last: number | undefined = 0; last !== undefined;) {
    const page: { id: number; name: string }[] = await matching.where('id', '>', last).execute()
    for (const { id, name } of page) consider(id, name)
    last = page.at(PAGE_SIZE - 1)?.id
  }
  const earlier = await endingsIn(db, reach)
    .where(sql<boolean>`lower("before") like ${`%${loose}%`} escape '!'`)
    .execute()
  for (const { ownerId, before } of earlier) consider(ownerId, nameIn(before))
  return ids
}
