import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { Kysely, sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { sqliteDialect } from './sqlite.ts'

test('a write waits for another connection of its process, whose transaction has paused', async () => {
  const file = join(folderWith(), 'shared.db')
  const [one, other] = [1, 2].map(() => new Kysely({ dialect: sqliteDialect(file) }))
  onTestFinished(() => Promise.all([one.destroy(), other.destroy()]))
  await sql`create table things (id integer)`.execute(one)

  const tx = await one.startTransaction().execute()
  const waiting = other.insertInto('things').values({ id: 2 }).execute()
  await setImmediate()
  await tx.insertInto('things').values({ id: 1 }).execute()
  await tx.commit().execute()
  await waiting
  expect(await one.selectFrom('things').select('id').execute()).toEqual([{ id: 1 }, { id: 2 }])
})
