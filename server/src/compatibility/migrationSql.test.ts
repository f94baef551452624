import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { migrationSql } from './migrationSql.ts'
import { folderOf, releasedVersions } from './released.ts'

test.for(releasedVersions())(
  'the migrations of %s are unchanged, and new ones come after them',
  async (version) => {
    const folder = join(folderOf(version), 'migrations')
    const released = readdirSync(folder).sort()
    const today = await migrationSql()

    expect(released).not.toEqual([])
    expect([...today.keys()].sort().slice(0, released.length)).toEqual(released)
    for (const name of released) {
      const advice = `${name} has run on real data. Undo the edit, and add a migration.`
      expect(today.get(name), advice).toBe(readFileSync(join(folder, name), 'utf8'))
    }
  },
)

test('the record of a migration has its statements and values, less the random ones', async () => {
  const migration = async (db, types) => {
    await db.schema.createTable('a').addColumn('b', types.bytes).execute()
    await db.insertInto('a').values({ b: Math.random(), c: 'fixed' }).execute()
  }
  expect((await migrationSql({ first: migration })).get('first.sql')?.split('\n')).toEqual([
    '-- sqlite',
    'create table "a" ("b" blob);',
    'insert into "a" ("b", "c") values (?, ?); -- random, "fixed"',
    '-- postgres',
    'create table "a" ("b" bytea);',
    'insert into "a" ("b", "c") values ($1, $2); -- random, "fixed"',
    '',
  ])
})
