import { join } from 'node:path'
import { expect, test } from 'vitest'
import { startReplica } from '../../access/replicas/fixtures/startReplica.ts'
import { buildOf, SHOP } from '../../fixtures/builds.ts'
import { clientOf } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { NORTH, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'
import { backUp } from './backUp.ts'
import { contentOf } from './fixtures/contentOf.ts'
import { restore } from './restore.ts'

const onSqlite = () => ({ dataDir: folderWith(), databaseUrl: undefined })

test('a portal moves from SQLite to PostgreSQL and back, with every table equal', async () => {
  const original = onSqlite()
  const { portal, admin, actAs } = await startPortal(original)
  await actAs('sales', { nodes: ['shop.orders'], scope: 'chosen', departmentIds: [NORTH] })
  // More rows than one batch, text that some readers split, and a parent younger than its child.
  const files = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`${n}.png`, `\0é${n}`]))
  await portal.publish(buildOf({ ...SHOP, version: '2' }, files))
  await admin.patch('/api/system/users/1', { name: '管理员\u2028"\\😀' })
  await admin.patch(`/api/system/departments/${SALES}`, { parentId: SUPPORT })
  await admin.post('/api/system/api-tokens', { name: 'Script', days: 1 })
  await admin.post('/api/system/apps/shop/tokens', { name: 'Pipeline' })
  const { id } = (await admin.post('/api/system/users', { username: 'gone', name: 'Gone' })).body
  await admin.delete(`/api/system/users/${id}`)
  const error = { message: '错误\u2028', stack: 'at a (/a.js:1:2)\nat b' }
  await admin.post('/api/app-reports/shop', { version: '2', error })
  const expected = await contentOf(original)
  expect([expected.appErrors.length, expected.releaseCounts.length]).toEqual([1, 1])
  const session = await admin.session()

  const copies = [await databaseIn(folderWith()), onSqlite()]
  for (const [index, copy] of copies.entries()) {
    const file = join(folderWith(), 'backup')
    const counts = await backUp(copies[index - 1] ?? original, file)
    expect([...Object.keys(counts), 'migrations'].sort()).toEqual(Object.keys(expected).sort())
    expect(await restore(copy, file)).toEqual(counts)
    expect(await contentOf(copy)).toEqual(expected)
  }

  for (const copy of copies) {
    const moved = clientOf((await startReplica(copy)).url, admin.cookie)
    expect(await moved.session()).toEqual(session)
    expect((await moved.get('/apps/shop/2/7.png')).body).toBe('\0é7')
    const next = await moved.post('/api/system/users', { username: 'next', name: 'Next' })
    expect(next.body.id).toBe(id + 1)
  }
})
