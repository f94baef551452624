import { expect, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, startPortal } from '../../fixtures/startPortal.ts'
import { readSettings } from '../../index.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { stepToLatest } from './changeLog.ts'
import { openAccessStore } from './openAccessStore.ts'

const NOBODY = { users: [], departments: [], roles: [], nodes: [] }

/** A portal, and the store of another process that looks only when it is told to. */
async function startPair() {
  const dataDir = folderWith()
  const { admin, addRole } = await startPortal({ dataDir })
  await addRole('clerk', {})
  const db = await openDatabaseOf(dataDir)
  const store = await openAccessStore(db, readSettings({}))
  const heard = []
  store.onChange((audience) => heard.push(audience))
  const rename = (id: number, name: string) => admin.patch(`/api/system/users/${id}`, { name })
  return { admin, db, store, heard, rename, first: store.current() }
}

test('another process reads again only what the writes have outdated', async () => {
  const { admin, store, heard, rename, first } = await startPair()
  await rename(ID.sales, 'Sal')
  await rename(ID.north, 'Nora')
  await store.refresh()
  expect(store.current().revision).toBe(first.revision + 2)
  expect(store.current().access).toBe(first.access)

  await admin.patch('/api/system/roles/clerk', { name: 'Clerks' })
  await store.refresh()
  expect(store.current().roles.get('clerk').name).toBe('Clerks')
  expect(store.current().nodes).toBe(first.nodes)
  expect(heard).toEqual([{ ...NOBODY, users: [ID.sales, ID.north] }, NOBODY])
})

test('writes to several roles between two looks all arrive', async () => {
  const { admin, db, store } = await startPair()
  await admin.post('/api/system/roles', { key: 'buyer', name: 'Buyer' })
  await store.refresh()
  await admin.patch('/api/system/roles/clerk', { name: 'Clerks' })
  await admin.patch('/api/system/roles/buyer', { name: 'Buyers' })
  await store.refresh()
  expect(store.current().roles.get('buyer').name).toBe('Buyers')
  expect(store.current().lists).toEqual((await stepToLatest(db)).snapshot.lists)
})

test('a write also tells of those by others that it has overtaken', async () => {
  const { admin, store, heard, rename } = await startPair()
  await rename(ID.sales, 'Sal')
  await admin.patch('/api/system/roles/clerk', { scope: 'own' })
  await store.changeUnguarded(async () => {}, { dryRun: true })
  await store.changeUnguarded(async () => {})
  expect(heard).toEqual([{ ...NOBODY, users: [ID.sales], roles: ['clerk'] }])
  expect(store.current().roles.get('clerk').scope).toBe('own')
})

test('a write that gives an only child several siblings concerns that child’s holders', async () => {
  const { store, heard } = await startPair()
  const rowOf = (key: string, type: string, parent: string | null) => {
    return { key, type, defaults: '{}', edits: JSON.stringify({ parent }) }
  }
  const add = (...rows: object[]) =>
    store.changeUnguarded(({ tx }) => tx.insertInto('nodes').values(rows).execute())
  await add(rowOf('help', 'directory', null), rowOf('wiki', 'link', 'help'))
  await add(rowOf('faq', 'link', 'help'), rowOf('news', 'link', 'help'))
  expect(heard.at(-1).nodes.toSorted()).toEqual(['faq', 'news', 'wiki'])
})

test.each([
  ['has a gap', 1],
  ['has lost writes, and has gone past them again', -1],
  ['has gone back', -3],
])('when the log %s, it reads the model and tells everyone', async (_, jump) => {
  const { db, store, heard, rename, first } = await startPair()
  await db.updateTable('roles').set('name', 'Unlogged').where('key', '=', 'clerk').execute()
  await db
    .updateTable('portal')
    .set('revision', first.revision + jump)
    .execute()
  await rename(ID.sales, 'Sal')
  await rename(ID.north, 'Nora')
  await store.refresh()
  expect(store.current().revision).toBe(first.revision + jump + 2)
  expect(store.current().roles.get('clerk').name).toBe('Unlogged')
  expect(heard).toEqual(['everyone'])
})

test('the log stays short', async () => {
  const { db, store, first } = await startPair()
  await db
    .updateTable('portal')
    .set('revision', first.revision + 1000)
    .execute()
  await store.changeUnguarded(async () => {})
  expect(await db.selectFrom('accessChanges').select('revision').execute()).toEqual([
    { revision: first.revision + 1001 },
  ])
})
