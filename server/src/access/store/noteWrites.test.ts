import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { SUPPORT, startPortal } from '../../fixtures/startPortal.ts'
import { readSettings } from '../../index.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { loadSnapshot } from '../model/loadSnapshot.ts'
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
  const rename = (tx) => tx.updateTable('roles').set('name', 'New').where('key', '=', 'one')
  const writes = [
    ['', (tx) => tx.updateTable('users').set('departmentId', null)],
    ['roles', rename, { role: 'one' }],
    ['roles', (tx) => tx.insertInto('roleNodes').values({ role: 'three', node: 'shop.stock' })],
    ['departments', (tx) => tx.updateTable('departments as d').set('order', 3)],
    ['nodes', (tx) => tx.updateTable('nodes').set('edits', '{"pinned":true}')],
    ['apps nodes', (tx) => tx.updateTable('apps').set('enabled', 0).where('name', '=', 'shop')],
    [
      'nodes roles',
      (tx) => tx.deleteFrom('nodes').where('key', '=', 'shop.stock'),
      { role: 'two' },
    ],
    [
      'apps nodes roles departments',
      (tx) => ({ execute: () => sql`update roles set enabled = 1`.execute(tx) }),
    ],
    ['apps nodes roles', (tx) => tx.deleteFrom('apps').where('name', '=', 'shop')],
  ]
  for (const [expected, queryOf, options] of writes) {
    const before = store.current().lists
    const { after } = await store.changeUnguarded(({ tx }) => queryOf(tx).execute(), options)
    const read = Object.keys(before).filter((part) => after.lists[part] !== before[part])
    expect(read.join(' '), String(queryOf)).toBe(expected)
    expect(after.lists, String(queryOf)).toEqual((await stepToLatest(db)).snapshot.lists)
  }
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
  await loadSnapshot(listing, 0)

  expect(tables.size).toBeGreaterThan(8)
  for (const table of tables) {
    const noting = noteWrites(db)
    noting.deleteFrom(table).compile()
    expect(outdatedBy(noting).parts.length, table).toBeGreaterThan(0)
  }
})
