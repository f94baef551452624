// Straight into the tables: through the API, the passwords alone would take minutes.
import { hash, randomBytes } from 'node:crypto'
import { Kysely, sql, type RawBuilder } from 'kysely'
import { batchesOf } from '../../server/src/platform/database/batchesOf.ts'
import { dialectOf, type DatabaseSettings } from '../../server/src/platform/database/connect.ts'
import type { Database, Tables } from '../../server/src/platform/database/tables.ts'
import { READERS, type Size } from './organisation.ts'

/** The generated times end now and go back this far, which is within the audit's retention. */
const SPAN_S = 80 * 24 * 3600

/** Adds the staff and the audit trail. Returns a cookie for each of the first users, by id. */
export async function fillDatabase(
  settings: DatabaseSettings,
  size: Size,
  signedIn: number,
): Promise<string[]> {
  const db = new Kysely<Tables>({ dialect: dialectOf(settings, true) })
  const isPostgres = settings.databaseUrl !== undefined
  try {
    if (!isPostgres) await sql`pragma cache_size = -1000000`.execute(db)
    await addStaff(db, size, timeOf(size.users, isPostgres))
    if (size.model) await addModel(db, size.model)
    await addAuditEntries(db, size, timeOf(size.auditEntries, isPostgres))
    const cookies = await addSessions(db, signedIn)
    // Autovacuum would do this within minutes, and in the middle of a measurement.
    if (isPostgres) await sql`vacuum analyze`.execute(db)
    return cookies
  } finally {
    await db.destroy()
  }
}

/** A table `numbers`, whose column `n` counts from 1. */
function numbersTo(count: number): RawBuilder<unknown> {
  return sql`with recursive numbers (n) as (
    select cast(1 as bigint) union all select n + 1 from numbers where n < ${sql.lit(count)}
  )`
}

/** From 1 to `count`, in no order. */
function scattered(count: number): RawBuilder<number> {
  return sql`(n * 7919 % ${sql.lit(count)} + 1)`
}

function timeOf(count: number, isPostgres: boolean): RawBuilder<string> {
  const start = Math.floor(Date.now() / 1000) - SPAN_S
  const seconds = sql.raw(`${start} + n * ${SPAN_S} / ${count}`)
  return isPostgres
    ? sql`to_char(to_timestamp(${seconds}) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`
    : sql`strftime('%Y-%m-%dT%H:%M:%fZ', ${seconds}, 'unixepoch')`
}

async function addStaff(db: Database, size: Size, time: RawBuilder<string>): Promise<void> {
  const readers = Object.keys(READERS).length
  const name = sql`'Person ' || ${scattered(size.users)}`
  const email = sql`'user' || n || '@example.com'`
  await sql`
    insert into users (username, name, email, "searchText", enabled, "departmentId", "createdAt")
    ${numbersTo(size.users - readers)}
    select 'user' || n, ${name}, ${email}, lower('user' || n || '\n' || ${name} || '\n' || ${email}),
      1, ${scattered(size.departments)}, ${time}
    from numbers
  `.execute(db)
  await sql`
    insert into "userRoles" ("userId", role) select id, 'staff' from users where id > ${readers}
  `.execute(db)
}

/** Directories of 99 nodes: every fourth a button with a code, and links. Each role grants 50. */
async function addModel(db: Database, { roles, nodes }: Required<Size>['model']): Promise<void> {
  const type = sql`case when n % 100 = 1 then 'directory' when n % 4 = 0 then 'action' else 'link' end`
  const own = sql`case when n % 4 = 0 then '"code":"business:thing' || n || ':use"'
    else '"url":"https://example.com"' end`
  const edits = sql`'{"title":{"en":"Node ' || n || '"}' || case when n % 100 = 1 then '}'
    else ',' || ${own} || ',"parent":"node' || (n - (n - 1) % 100) || '"}' end`
  await sql`
    insert into nodes ("key", type, app, defaults, edits) ${numbersTo(nodes)}
    select 'node' || n, ${type}, case when n % 4 = 0 then 'business' end, '{}', ${edits}
    from numbers
  `.execute(db)
  await sql`
    insert into roles ("key", name, description, enabled, scope) ${numbersTo(roles)}
    select 'role' || n, 'Role ' || n, '', 1, 'department' from numbers
  `.execute(db)
  const granted = sql.raw(`(n - 1) / 50 % ${nodes / 100} * 100 + n % 50 + 2`)
  await sql`
    insert into "roleNodes" (role, node) ${numbersTo(roles * 50)}
    select 'role' || ((n - 1) / 50 + 1), 'node' || (${granted}) from numbers
  `.execute(db)
  await sql`
    insert into "userRoles" ("userId", role)
    select "userId", 'role' || ("userId" % ${sql.lit(roles)} + 1) from "userRoles" where role = 'staff'
  `.execute(db)
}

async function addAuditEntries(db: Database, size: Size, time: RawBuilder<string>): Promise<void> {
  // Or the making of each department would be newer than all that happened in it.
  await db.deleteFrom('audit').execute()
  if (size.auditEntries === 0) return
  const action = sql`case when n % 97 = 0 then 'user.update'
    when n % 3 = 0 then 'session.signIn' else 'gateway.write' end`
  const target = sql`'PUT /api/apps/business/news/' || n`
  const address = sql`'192.0.2.' || (n % 250)`
  await sql`
    insert into audit ("at", action, "userId", username, address, target, details, "ownerId",
      "departmentId", "searchText")
    ${numbersTo(size.auditEntries)}
    select ${time}, ${action}, id, lower(username), ${address}, ${target}, '{"status":200}', id,
      "departmentId", lower(username || '\n' || ${target} || '\n' || ${address} || '\n')
    from numbers cross join users where id = ${scattered(size.users)} order by n
  `.execute(db)
}

async function addSessions(db: Database, count: number): Promise<string[]> {
  const portal = await db.selectFrom('portal').select('id').executeTakeFirstOrThrow()
  const tokens = Array.from({ length: count }, () => randomBytes(32).toString('base64url'))
  const now = new Date().toISOString()
  const rows = tokens.map((token, index) => ({
    id: hash('sha256', token, 'base64url'),
    userId: index + 1,
    createdAt: now,
    usedAt: now,
    verifiedAt: now,
    method: 'password' as const,
    secondFactor: 0,
    address: '127.0.0.1',
    agent: '',
  }))
  for (const batch of batchesOf(rows)) await db.insertInto('sessions').values(batch).execute()
  return tokens.map((token) => `portico-${portal.id}=${token}`)
}
