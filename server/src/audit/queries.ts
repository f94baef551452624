import { sql } from 'kysely'
import { among, amongForPage, contains, within, type Reach } from '../database/conditions.ts'
import { countOf, totalIfLast } from '../database/countOf.ts'
import type { Database } from '../database/tables.ts'
import type { AuditEntry, AuditFilter, AuditList, AuditSearch } from './schemas.ts'

/** Counting stops this far past the page, so that its cost does not grow with the trail. */
const COUNT_AHEAD = 10_000
const BATCH_SIZE = 500

export async function listEntries(
  db: Database,
  reach: Reach,
  { page, pageSize, ...filter }: AuditSearch,
): Promise<AuditList> {
  const offset = (page - 1) * pageSize
  const newest = matching(db, reach, filter, amongForPage)
  const items = await fetchEntries(newest.limit(pageSize).offset(offset))
  const total = totalIfLast(items, offset, pageSize)
  if (total !== undefined) return { items, total, more: false }

  // No index holds the text, and rows are read faster in their own order than through one.
  const query = filter.search ? newest : matching(db, reach, filter, among)
  const most = offset + COUNT_AHEAD
  const counted = query.select('id').limit(most + 1)
  const count = await countOf(db.selectFrom(counted.as('counted')))
  return { items, total: Math.min(count, most), more: count > most }
}

/** Every match, newest first, with only one batch in memory. */
export async function* eachEntry(
  db: Database,
  reach: Reach,
  filter: AuditFilter,
): AsyncGenerator<AuditEntry> {
  const first = matching(db, reach, filter, amongForPage).limit(BATCH_SIZE)
  for (let query = first; ;) {
    const entries = await fetchEntries(query)
    yield* entries
    const last = entries.at(BATCH_SIZE - 1)
    if (!last) return
    query = first.where(sql<boolean>`("at", "id") < (${last.at}, ${last.id})`)
  }
}

function matching(
  db: Database,
  reach: Reach,
  { search, action, username, from, to }: AuditFilter,
  isAmong: typeof among,
) {
  let query = db
    .selectFrom('audit')
    .where(within(reach, { department: 'departmentId', owner: 'ownerId' }, isAmong))
  if (search) query = query.where(contains('searchText', search))
  if (action) query = query.where('action', '=', action)
  if (username) query = query.where('username', '=', username.toLowerCase())
  if (from) query = query.where('at', '>=', from)
  if (to) query = query.where('at', '<', to)
  return query
}

async function fetchEntries(query: ReturnType<typeof matching>): Promise<AuditEntry[]> {
  const rows = await query
    .select(['id', 'at', 'action', 'userId', 'username', 'address', 'via', 'target'])
    .select(['before', 'after', 'details'])
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .execute()
  return rows.map((row) => ({
    ...row,
    before: JSON.parse(row.before ?? 'null'),
    after: JSON.parse(row.after ?? 'null'),
    details: JSON.parse(row.details ?? 'null'),
  }))
}
