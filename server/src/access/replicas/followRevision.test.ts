import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { startPortal } from '../../fixtures/startPortal.ts'
import { readSettings } from '../../index.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { openAccessStore } from '../store/openAccessStore.ts'
import { followRevision } from './followRevision.ts'

test('after an outage, a replica notices that its revision is now another write’s', async () => {
  const dataDir = folderWith()
  const { addRole } = await startPortal({ dataDir })
  await addRole('clerk', {})
  const db = await openDatabaseOf(dataDir)
  const store = await openAccessStore(db, readSettings({}))
  let isAway = true
  const link = db.withPlugin({
    transformQuery({ node }) {
      if (isAway) throw new Error('The database is away.')
      return node
    },
    transformResult: async ({ result }) => result,
  })
  const follower = followRevision(link, store, { error() {}, warn() {} })
  onTestFinished(() => follower.close())
  await expect(follower.catchUp()).rejects.toMatchObject({ status: 503 })

  await db.updateTable('roles').set('enabled', 0).where('key', '=', 'clerk').execute()
  await db.updateTable('accessChanges').set('mark', 'another').execute()
  isAway = false
  await expect.poll(() => follower.isInTouch, { timeout: 5000 }).toBe(true)
  expect(store.current().roles.get('clerk').enabled).toBe(false)
})
