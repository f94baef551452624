import { PASSIVE_HEADER } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { openDatabaseOf } from '../../access/audit/fixtures/openDatabaseOf.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, startPortal } from '../../fixtures/startPortal.ts'
import { ago, MINUTE_MS } from '../../platform/time/time.ts'

const REVISIONS = '/api/system/revisions'

test('a sign-in changes only the activity, and an edit both revisions', async () => {
  const { admin, signIn } = await startPortal()
  const read = async () => (await admin.get(REVISIONS)).body
  const first = await read()
  expect(await read()).toEqual(first)

  await signIn('sales')
  const second = await read()
  expect([second.access, second.activity === first.activity]).toEqual([first.access, false])

  await admin.patch(`/api/system/users/${ID.sales}`, { phone: '1' })
  const third = await read()
  expect([third.access, third.activity === second.activity]).toEqual([first.access + 1, false])
})

test('following changes keeps no idle session alive', async () => {
  const database = await databaseIn(folderWith())
  const { admin } = await startPortal(database)
  const db = await openDatabaseOf(database.dataDir)
  const usedAt = ago(5 * MINUTE_MS)
  await db.updateTable('sessions').set({ usedAt }).execute()
  const lastUse = async () => (await db.selectFrom('sessions').select('usedAt').execute())[0].usedAt

  expect((await admin.get(REVISIONS)).status).toBe(200)
  expect((await admin.get('/api/system/users', { [PASSIVE_HEADER]: '1' })).status).toBe(200)
  expect(await lastUse()).toBe(usedAt)
  await admin.get('/api/system/users')
  await expect.poll(lastUse).not.toBe(usedAt)
})
