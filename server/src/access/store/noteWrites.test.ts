import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { SUPPORT, startPortal } from '../../fixtures/startPortal.ts'
import { readSettings } from '../../index.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { ALL_OUTDATED, loadSnapshot } from '../model/loadSnapshot.ts'
import { stepToLatest } from './changeLog.ts'
import { noteWrites, outdatedBy } from './noteWrites.ts'
import { openAccessStore } from './openAccessStore.ts'

async function open() {
  const dataDir = folderWith()
  const { addRole } = await startPortal({ dataDir })
  await addRole('one', { nodes: ['shop.orders', 'shop.stock'], landing: 'shop.stock' })
  await addRole('two', { nodes: ['shop.orders'], scope: 'chosen', departmentIds: [SUPPORT] })
  await addRole('three', { assignableRoles: ['two'], grantableApps: ['shop'] })
  const db = await openDatabaseOf(dataDir)
  return { db, store: await openAccessStore(db, readSettings({})) }
}

test('a write reads again only what it may have changed, and ends as if it had read all', async () => {
  const { db, store } = await open()
  const roles = (tx) => tx.updateTable('roles').set('name', 'New')
  const first = store.current().lists
  const link = { key: 'link', type: 'link', defaults: '{}', edits: '{}' }
  const department = { name: 'New', order: -1, enabled: 1 }
  const writes = [
    [{}, (tx) => tx.updateTable('users').set('departmentId', null)],
    [{ roles: ['one'] }, (tx) => roles(tx).where('enabled', '=', 1).where('key', '=', 'one')],
    [{ roles: 'all' }, (tx) => roles(tx).where('key', '!=', 'one')],
    [
      { roles: ['three'] },
      (tx) => tx.insertInto('roleNodes').values({ role: 'three', node: 'shop.stock' }),
    ],
    [{ roles: 'all' }, (tx) => tx.deleteFrom('roleNodes').where('node', '=', 'shop.orders')],
    [{ departments: 'all' }, (tx) => tx.updateTable('departments as d').set('order', 3)],
    [
      { departments: [SUPPORT + 1] },
      (tx) => tx.insertInto('departments').values(department).returning('id'),
    ],
    [
      { departments: 'all' },
      (tx) => tx.insertInto('departments').values({ ...department, name: 'Next' }),
    ],
    [
      { departments: [SUPPORT], roles: ['two'] },
      (tx) => tx.deleteFrom('departments').where('id', '=', SUPPORT),
    ],
    [{ nodes: 'all' }, (tx) => tx.updateTable('nodes').set('edits', '{"pinned":true}')],
    [{ nodes: ['link'] }, (tx) => tx.insertInto('nodes').values(link)],
    [
      { nodes: 'all' },
      (tx) => tx.updateTable('nodes').set('key', 'moved').where('key', '=', 'link'),
    ],
    [
      { nodes: ['shop.stock'], roles: ['one', 'three'] },
      (tx) => tx.deleteFrom('nodes').where('key', 'in', ['shop.stock']),
    ],
    [{ nodes: ['shop.orders'] }, (tx) => tx.deleteFrom('nodes').where('key', '=', 'shop.orders')],
    [{ roles: ['two', 'three'] }, (tx) => tx.deleteFrom('roles').where('key', '=', 'two')],
    [
      { apps: ['shop'] },
      (tx) => tx.updateTable('apps').set('version', null).where('name', '=', 'shop'),
    ],
    [ALL_OUTDATED, (tx) => ({ execute: () => sql`update roles set enabled = 1`.execute(tx) })],
    [
      { apps: ['shop'], nodes: expect.arrayContaining(['shop']), roles: ['three'] },
      (tx) => tx.deleteFrom('apps').where('name', '=', 'shop'),
    ],
  ]
  for (const [expected, queryOf] of writes) {
    const { result, after } = await store.changeUnguarded(async ({ tx }) => {
      await queryOf(tx).execute()
      return outdatedBy(tx)
    })
    expect(result, String(queryOf)).toEqual(expected)
    const whole = (await stepToLatest(db)).snapshot
    for (const { key } of [...first.nodes, ...whole.lists.nodes]) {
      expect(after.nodes.get(key), String(queryOf)).toEqual(whole.nodes.get(key))
    }
    for (const part of ['lists', 'roles', 'departments']) {
      expect(after[part], String(queryOf)).toEqual(whole[part])
    }
  }
})

test('a long list is read whole, and its items that stay as they were are shared', async () => {
  const { store } = await open()
  const rows = Array.from({ length: 1100 }, (_, n) => ({ name: `D${n}`, order: n % 3, enabled: 1 }))
  const before = store.current()
  const { after } = await store.changeUnguarded(({ tx }) =>
    tx.insertInto('departments').values(rows).execute(),
  )
  expect(after.departments.size).toBe(before.departments.size + rows.length)
  expect(after.departments.get(SUPPORT)).toBe(before.departments.get(SUPPORT))
  expect(after.lists.departments).toEqual(
    after.lists.departments.toSorted((a, b) => a.order - b.order || a.id - b.id),
  )

  const same = await store.changeUnguarded(({ tx }) =>
    tx.updateTable('departments').set('enabled', 1).execute(),
  )
  expect(same.after.lists.departments).toBe(after.lists.departments)
})

test('a write to any table that a snapshot is read from outdates it', async () => {
  const { db } = await open()
  const tables = new Set<string>()
  const listing = db.withPlugin({
    transformQuery({ node }) {
      JSON.stringify(node, (_, part) => {
        if (part?.kind === 'TableNode') tables.add(part.table.identifier.name)
        return part
      })
      return node
    },
    transformResult: async ({ result }) => result,
  })
  const snapshot = await loadSnapshot(listing, 0)

  expect(tables.size).toBeGreaterThan(8)
  for (const table of tables) {
    const noting = noteWrites(db, snapshot)
    noting.deleteFrom(table).compile()
    expect(outdatedBy(noting), table).not.toEqual({})
  }
})
