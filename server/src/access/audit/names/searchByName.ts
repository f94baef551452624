import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely'
import { among, contains } from '../../../platform/database/conditions.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Actor } from '../../actors/admit.ts'
import { departmentNamesOf, keysNamed, modelNamesOf, OF_APPS, type Kind } from './modelNames.ts'
import { usersNamed } from './userNames.ts'

/** Each is tried on every entry about a user. */
const MAX_PATTERNS = 20
/** SQLite limits the depth of an expression. */
const MAX_APPS = 200

type Condition = Expression<SqlBool>
type Side = 'before' | 'after'

const listOf = (texts: string[]): RawBuilder<unknown> =>
  sql.raw(texts.map((text) => `'${text.replaceAll("'", "''")}'`).join())
const anyOf = (conditions: Condition[]): Condition => sql`(${sql.join(conditions, sql` or `)})`
const changesOf = (thing: string): string[] =>
  ['create', 'update', 'delete'].map((verb) => `${thing}.${verb}`)

/** As a CASE, so that no other entry's JSON is read. */
function onChangesOf(thing: string, condition: Condition): Condition {
  return sql`case when "action" in (${listOf(changesOf(thing))}) then ${condition} else false end`
}

/**
 * Matches the entries that hold a text, and those about whatever has or had it in its name: with a
 * role's or department's, who joined or left it, and with a node's, which roles gained or lost it.
 */
export async function searchByName(
  { db, settings, languages }: Services,
  { reach, snapshot }: Actor,
  search: string,
): Promise<Condition> {
  const names = await modelNamesOf(db, snapshot)
  const named = (kind: Kind) => keysNamed(names, kind, search, languages.all)
  const jsonOf = (side: Side) =>
    settings.databaseUrl ? sql`${sql.ref(side)}::json` : sql.ref(side)

  /** One of `keys` came into a list, or went from it. */
  function moved(field: string, keys: string[]): Condition {
    const itemsOf = (side: Side) =>
      settings.databaseUrl
        ? sql`select value from json_array_elements_text(${jsonOf(side)} -> ${sql.lit(field)})`
        : sql`select value from json_each(${sql.ref(side)}, ${sql.lit(`$.${field}`)})`
    const onlyIn = (one: Side, other: Side): Condition =>
      sql`exists (${itemsOf(one)} where value in (${listOf(keys)}) except ${itemsOf(other)})`
    const differs = anyOf([onlyIn('after', 'before'), onlyIn('before', 'after')])
    if (keys.length > MAX_PATTERNS) return differs
    // Text is searched many times faster than JSON is read.
    const mentions = keys
      .map((key) => `%"${key}"%`)
      .map((pattern): Condition => sql`"before" like ${pattern} or "after" like ${pattern}`)
    return sql`case when ${anyOf(mentions)} then ${differs} else false end`
  }

  /** Entries hold a department's path as it was, so each of its names is tried. */
  function movedIn(ids: string[]): Condition {
    const wanted = search.toLowerCase()
    const others = departmentNamesOf(names, ids).filter(
      (one) => !one.toLowerCase().includes(wanted),
    )
    const texts = [search, ...new Set(others.slice(0, MAX_PATTERNS))]
    const holds = (side: Side, text: string): Condition =>
      sql`lower(${jsonOf(side)} ->> 'department') like lower(${patternOf(text)}) escape '!'`
    return anyOf(texts.flatMap((text) => [holds('before', text), holds('after', text)]))
  }

  const conditions = [contains('searchText', search)]
  const users = await usersNamed(db, reach, search)
  if (users.length > 0) conditions.push(among('ownerId', users))

  for (const [kind, holder] of [
    ['role', 'user'],
    ['node', 'role'],
  ] as const) {
    const keys = await named(kind)
    if (keys.length === 0) continue
    conditions.push(onChangesOf(kind, sql`"target" in (${listOf(keys)})`))
    conditions.push(onChangesOf(holder, moved(`${kind}s`, keys)))
  }

  const apps = await named('app')
  if (apps.length > 0) {
    // A release's target is its app and its version, and a call's is its method and its path.
    const targets = apps.slice(0, MAX_APPS).map((app): Condition => {
      return sql`("target" || ' ' like ${`${app} %`} or "target" like ${`% /api/apps/${app}/%`})`
    })
    const isOfApp = anyOf(
      [...OF_APPS, 'gateway'].map((thing) => sql`"action" like ${`${thing}.%`}`),
    )
    conditions.push(sql`(${isOfApp} and ${anyOf(targets)})`)
  }

  const inScope = new Set(reach.scope.departmentIds)
  const departments = (await named('department')).filter(
    (id) => reach.scope.all || inScope.has(Number(id)),
  )
  if (departments.length > 0) {
    conditions.push(onChangesOf('department', among('departmentId', departments.map(Number))))
    conditions.push(onChangesOf('user', movedIn(departments)))
  }
  return anyOf(conditions)
}

function patternOf(text: string): string {
  return `%${text.replace(/[!%_]/g, '!$&')}%`
}
