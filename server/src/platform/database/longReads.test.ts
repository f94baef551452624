import { statSync } from 'node:fs'
import { join } from 'node:path'
import { Kysely, sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { LONG } from './longReads.ts'
import { sqliteDialect } from './sqlite.ts'

async function openLarge() {
  const db = new Kysely({ dialect: sqliteDialect(join(folderWith(), 'large.db')) })
  onTestFinished(() => db.destroy())
  await sql`create table things as select 1 as id, zeroblob(20000000) as filling`.execute(db)
  const ids = (from) => from.selectFrom('things').select('id').modifyEnd(LONG)
  return { db, ids }
}

test('a long read of a large file lets others go on, and sees what is committed', async () => {
  const { db, ids } = await openLarge()
  const order = []
  const long = ids(db)
    .execute()
    .then((rows) => order.push(rows))
  order.push(await db.selectFrom('things').select('id as short').execute())
  await long
  expect(order).toEqual([[{ short: 1 }], [{ id: 1 }]])

  await db.transaction().execute(async (tx) => {
    await tx.insertInto('things').values({ id: 2 }).execute()
    expect(await ids(tx).execute()).toHaveLength(2)
    expect(await ids(db).execute()).toHaveLength(1)
  })
  expect(await ids(db).where('id', '>', 1).execute()).toEqual([{ id: 2 }])
})

test('one that fails leaves the next its own answer', async () => {
  const { db, ids } = await openLarge()
  const [failed, next] = await Promise.allSettled([
    ids(db).select('absent').execute(),
    ids(db).execute(),
  ])
  expect(failed.reason.message).toContain('no such column')
  expect(next.value).toEqual([{ id: 1 }])
})

test('a large write has reached the file when it ends, and later ones still get there', async () => {
  const file = join(folderWith(), 'written.db')
  const db = new Kysely({ dialect: sqliteDialect(file) })
  onTestFinished(() => db.destroy())
  const write = (query) => db.transaction().execute((tx) => query.execute(tx))
  await write(sql`create table things (filling)`)

  // Too few pages for SQLite's own checkpoint.
  await write(sql`
    with recursive counter(n) as (select 1 union all select n + 1 from counter where n < 10000)
    insert into things select zeroblob(100) from counter`)
  expect(statSync(file).size).toBeGreaterThan(1_000_000)

  await write(sql`insert into things values (zeroblob(5000000))`)
  expect(statSync(file).size).toBeGreaterThan(6_000_000)
})
