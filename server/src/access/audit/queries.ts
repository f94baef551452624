import { sql, type Expression, type SqlBool } from 'kysely'
import { among, amongForPage, within, type Reach } from '../../platform/database/conditions.ts'
import { countOf } from '../../platform/database/countOf.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Services } from '../../platform/http/Routes.ts'
import type { Language } from '../../platform/i18n/language.ts'
import { wordStored } from '../../platform/i18n/storedPhrases.ts'
import type { Actor } from '../actors/admit.ts'
import type { StoredEntry } from './entries/schemas.ts'
import { departmentHider } from './names/hideDepartments.ts'
import { modelNamesOf } from './names/modelNames.ts'
import { searchByName } from './names/searchByName.ts'
import type { AuditFilter, AuditSearch } from './schemas.ts'

/** Counting stops this far past the page, so that its cost does not grow with the trail. */
const COUNT_AHEAD = 10_000
const BATCH_SIZE = 500
const PERIOD_SIZE = 10_000

/** A filter whose text has become a condition. */
type Filter = Omit<AuditFilter, 'search'> & { search?: Expression<SqlBool> | undefined }

export async function listEntries(
  services: Services,
  actor: Actor,
  { page, pageSize, ...filter }: AuditSearch,
  language: Language,
): Promise<{ items: StoredEntry[]; total: number; more: boolean }> {
  const [{ db }, { reach }] = [services, actor]
  const hide = await hiderFor(db, actor, language)
  const offset = (page - 1) * pageSize
  const most = offset + COUNT_AHEAD
  const items: StoredEntry[] = []
  let count = 0

  for await (const period of periodsOf(services, actor, filter)) {
    const skipped = Math.max(0, offset - count)
    const found = await countUpTo(db, reach, period, most + 1 - count)
    if (found > skipped && items.length < pageSize) {
      const query = matching(db, period).where(inReach(reach, amongForPage))
      const rest = query.limit(pageSize - items.length).offset(skipped)
      items.push(...(await fetchEntries(rest, language)))
    }
    count += found
    if (count > most) break
  }
  return { items: items.map(hide), total: Math.min(count, most), more: count > most }
}

/** Every match, newest first, with only one batch in memory. */
export async function* eachBatch(
  services: Services,
  actor: Actor,
  filter: AuditFilter,
  language: Language,
): AsyncGenerator<StoredEntry[]> {
  const [{ db }, { reach }] = [services, actor]
  const hide = await hiderFor(db, actor, language)
  for await (const period of periodsOf(services, actor, filter)) {
    const first = matching(db, period).where(inReach(reach, amongForPage)).limit(BATCH_SIZE)
    for (let query = first; ;) {
      const entries = await fetchEntries(query, language)
      yield entries.map(hide)
      const last = entries.at(BATCH_SIZE - 1)
      if (!last) break
      query = first.where(sql<boolean>`("at", "id") < (${last.at}, ${last.id})`)
    }
  }
}

async function hiderFor(
  db: Database,
  actor: Actor,
  language: Language,
): Promise<(entry: StoredEntry) => StoredEntry> {
  if (actor.reach.scope.all) return (entry) => entry
  return departmentHider(actor, await modelNamesOf(db, actor.snapshot), language)
}

/**
 * No index holds the text, so a search may read the whole trail, and SQLite's other long reads would
 * wait for that long. This splits one into periods, the latest first, so that they come in between.
 */
async function* periodsOf(
  services: Services,
  actor: Actor,
  { search: text, ...indexed }: AuditFilter,
): AsyncGenerator<Filter> {
  const [{ db, settings }, { reach }] = [services, actor]
  const search = text ? await searchByName(services, actor, text) : undefined
  const filter = { ...indexed, search }
  const mayStall = search && !settings.databaseUrl
  const isLong = mayStall && (await countUpTo(db, reach, indexed, PERIOD_SIZE)) === PERIOD_SIZE
  let { to } = filter
  while (isLong) {
    const unread = matching(db, { ...indexed, to }).orderBy('at', 'desc')
    const edge = await unread.select('at').limit(1).offset(PERIOD_SIZE).executeTakeFirst()
    if (!edge) break
    yield { ...filter, from: edge.at, to }
    to = edge.at
  }
  yield { ...filter, to }
}

function countUpTo(db: Database, reach: Reach, filter: Filter, most: number): Promise<number> {
  const counted = matching(db, filter).where(inReach(reach, among)).select('id').limit(most)
  return countOf(db.selectFrom(counted.as('counted')))
}

function inReach(reach: Reach, isAmong: typeof among): Expression<SqlBool> {
  return within(reach, { department: 'departmentId', owner: 'ownerId' }, isAmong)
}

function matching(db: Database, { search, action, username, from, to }: Filter) {
  let query = db.selectFrom('audit')
  if (search) query = query.where(search)
  if (action) query = query.where('action', '=', action)
  if (username) query = query.where('username', '=', username.toLowerCase())
  if (from) query = query.where('at', '>=', from)
  if (to) query = query.where('at', '<', to)
  return query
}

async function fetchEntries(
  query: ReturnType<typeof matching>,
  language: Language,
): Promise<StoredEntry[]> {
  const rows = await query
    .select(['id', 'at', 'action', 'userId', 'username', 'address', 'via', 'target'])
    .select(['before', 'after', 'details', 'ownerId', 'viaPhrase', 'reasonPhrase'])
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .execute()
  return rows.map(({ viaPhrase, reasonPhrase, ...row }) => {
    const details = JSON.parse(row.details ?? 'null')
    return {
      ...row,
      before: JSON.parse(row.before ?? 'null'),
      after: JSON.parse(row.after ?? 'null'),
      details,
      viaText: wordStored(viaPhrase, row.via, language),
      reasonText: wordStored(reasonPhrase, details?.reason, language),
    }
  })
}
