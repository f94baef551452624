import { expect, onTestFinished, test, vi } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { openDatabase } from '../../platform/database/openDatabase.ts'
import { APP, releaseOf, startReleases } from '../releases/fixtures/startReleases.ts'
import { createReportCounters } from './counters.ts'
import { findErrors, recordError } from './queries.ts'

const REPORTS = '/api/app-reports/shop'
const errorsOf = (version: string) => `${APP}/releases/${version}/errors`

function useFakeDate() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

test('a rollout’s errors and opens are counted apart from the live release’s', async () => {
  const { admin, actAs, signIn, ci, visitor } = await startReleases()
  const user = await actAs('sales', { nodes: ['shop.orders'] })
  await ci.upload(releaseOf('2'), '?roles=admin')
  const inChrome = { message: 'TypeError: <b>', stack: 'at save (/apps/shop/1/index.js:1:9)' }
  const inFirefox = { ...inChrome, stack: 'save@/apps/shop/1/index.js:1:9' }
  const elsewhere = { ...inChrome, stack: 'at save (/apps/shop/1/index.js:1:70)' }
  for (const error of [undefined, undefined, inChrome, inChrome, elsewhere]) {
    expect((await user.post(REPORTS, { version: '1', error })).status).toBe(204)
  }
  await admin.post(REPORTS, { version: '1', error: inFirefox })
  await admin.post(REPORTS, { version: '2' })

  expect((await user.post(REPORTS, { version: '2' })).status).toBe(403)
  expect((await user.post(REPORTS, { version: '9' })).status).toBe(404)
  expect((await (await signIn('north')).post(REPORTS, { version: '1' })).status).toBe(403)

  expect((await ci.call('GET', errorsOf('1'))).body.items).toMatchObject([
    { message: 'TypeError: <b>', count: 3, users: 2 },
    { ...elsewhere, count: 1, users: 1 },
  ])
  expect(await ci.releases()).toMatchObject([
    { version: '2', errors: 0 },
    { version: '1', opens: 2, errors: 4 },
  ])
  expect((await visitor.get('/metrics')).body.match(/^portico_app_.*/gm)).toEqual([
    'portico_app_opens_total{app="shop",version="1"} 2',
    'portico_app_opens_total{app="shop",version="2"} 1',
    'portico_app_errors_total{app="shop",version="1"} 4',
    'portico_app_errors_total{app="shop",version="2"} 0',
  ])
})

test('opens are written together, at the latest when the server stops', async () => {
  const dataDir = folderWith()
  vi.useFakeTimers({ toFake: ['setInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const { portal, admin, ci } = await startReleases({ dataDir })
  const open = () => admin.post(REPORTS, { version: '1' })
  await Promise.all([open(), open(), open()])
  expect(await ci.releases()).toMatchObject([{ opens: 0 }])
  vi.advanceTimersByTime(5000)
  await expect.poll(() => ci.releases()).toMatchObject([{ opens: 3 }])

  await open()
  await portal.close()
  const db = await openDatabase(await databaseIn(dataDir))
  onTestFinished(() => db.destroy())
  expect(await db.selectFrom('releaseCounts').select('opens').execute()).toEqual([{ opens: 4 }])
})

test('the metrics keep the 500 releases that were last reported', async () => {
  const { metrics, add } = createReportCounters()
  for (let n = 0; n < 600; n++) {
    for (const version of ['live', `${n}`]) add({ app: 'shop', version }, { opens: 1, errors: 0 })
  }
  const [opens, errors] = await Promise.all(metrics.map(async (one) => (await one.get()).values))
  expect([opens.length, errors.length]).toEqual([500, 500])
  expect(opens).toContainEqual({ labels: { app: 'shop', version: 'live' }, value: 600 })
})

test('credentials are left out of messages and frames', async () => {
  const { admin } = await startReleases()
  const error = {
    message: `GET https://ann:pw@example.com/a?key=k1&q=Bob#token=k2 failed. Why? Bearer ${'k'.repeat(20)}, eyJhbGciOiJIUzI1NiJ9.e30.k3`,
    stack: 'at a (/a.js?key=k4:1:2)\nb@/page?key=k5 line 2 > eval:3:4',
  }
  await admin.post(REPORTS, { version: '1', error })
  expect((await admin.get(errorsOf('1'))).body.items).toMatchObject([
    {
      message: 'GET https://…@example.com/a?key=…&q=…#token=… failed. Why? Bearer …, …',
      stack: 'at a (/a.js?key=…:1:2)\nb@/page?key=… line 2 > eval:3:4',
    },
  ])
})

test('one user’s reports are bounded in size, number and rate, and crowd out nobody’s', async () => {
  const { admin, actAs, ci } = await startReleases()
  const user = await actAs('sales', { nodes: ['shop.orders'] })
  const send = (client, message: string, stack = '') =>
    client.post(REPORTS, { version: '1', error: { message, stack } })
  await send(admin, `Oops\0\n\u202e${'x'.repeat(1000)}`, `a\0b\n${'y'.repeat(9000)}`)
  expect((await send(user, 'x'.repeat(40_000))).status).toBe(413)
  for (let n = 0; n < 35; n++) expect((await send(user, `Error ${n}`)).status).toBe(204)

  const { items } = (await admin.get(errorsOf('1'))).body
  expect(items).toHaveLength(21)
  expect(items.at(-1)).toMatchObject({
    message: `Oops ${'x'.repeat(293)}`,
    stack: `a b\n${'y'.repeat(3996)}`,
  })
  expect(await ci.releases()).toMatchObject([{ errors: 31 }])
})

test('a release keeps its latest 500 rows, and lists 100 errors', async () => {
  const dataDir = folderWith()
  await (await startReleases({ dataDir })).portal.close()
  const db = await openDatabase(await databaseIn(dataDir))
  onTestFinished(() => db.destroy())
  useFakeDate()

  const release = { app: 'shop', version: '1' }
  await db.transaction().execute(async (tx) => {
    for (let id = 100; id < 126; id++) {
      const names = { username: `u${id}`, name: '', searchText: '', createdAt: '' }
      await tx
        .insertInto('users')
        .values({ id, enabled: 1, ...names })
        .execute()
      for (let n = 0; n < 20; n++) {
        vi.advanceTimersByTime(1)
        await recordError(tx, release, id, { message: `${id} ${n}`, stack: '' })
      }
    }
  })
  const rows = await db.selectFrom('appErrors').select('message').orderBy('lastAt').execute()
  expect([rows.length, rows[0].message]).toEqual([500, '101 0'])
  expect(await findErrors(db, release)).toHaveLength(100)
})

test('a stack names the source only for those who may publish, and where a map is sound', async () => {
  const { admin, actAs, ci } = await startReleases()
  // From column 10 of the first line, the code is that of line 3, column 5.
  const map = { version: 3, sources: ['../../src/Order.vue'], names: [], mappings: 'AAAA,SAEI' }
  const files = { 'js/@a.js.map': JSON.stringify(map), 'js/b.js.map': '{"version":3,' }
  const entries = Object.entries(files).map(([path, content]) => ({ path, content }))
  await ci.upload(releaseOf('2', {}, ...entries))
  const unread = [
    'at b (/apps/shop/2/js/b.js:1:10)',
    'at c (/apps/shop/2/js/@a.js:0:0)',
    'at d (/apps/other/2/js/@a.js:1:10)',
    'at async Promise.all (index 0)',
  ]
  const built = ['at a (/apps/shop/2/js/@a.js:1:10)', 'a/</<@/base/js/@a.js:1:9', ...unread].join(
    '\n',
  )
  await admin.post(REPORTS, { version: '2', error: { message: 'Oops', stack: built } })

  const read = ['at src/Order.vue:3:5', 'at src/Order.vue:1:1', ...unread].join('\n')
  const watcher = await actAs('sales', { nodes: [await addCode(admin, 'system:app:list')] })
  expect((await admin.get(errorsOf('2'))).body.items[0].stack).toBe(read)
  expect((await ci.call('GET', errorsOf('2'))).body.items[0].stack).toBe(read)
  expect((await watcher.get(errorsOf('2'))).body.items[0].stack).toBe(built)
})
