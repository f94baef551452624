import { join } from 'node:path'
import { NOTICE_LIMITS as MAX } from '@portico/shared/contract'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startReplica } from '../../access/replicas/fixtures/startReplica.ts'
import { startWithBackend } from '../../backend/fixtures/startWithBackend.ts'
import { buildOf, SHOP } from '../../fixtures/builds.ts'
import { clientOf, refusal } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, NORTH, PASSWORD, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'
import { backUp } from '../../operator/backup/backUp.ts'
import { restore } from '../../operator/backup/restore.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { openDatabase } from '../../platform/database/openDatabase.ts'
import { DAY_MS, now } from '../../platform/time/time.ts'
import { because } from '../releases/fixtures/startReleases.ts'
import { ORDERS, seenBy, senderFor } from './fixtures/senderFor.ts'

const code = 'shop:order:list'
const nodes = ['shop.orders']
const rowOf = (departmentId: number | null, ownerId: number | null = null) => ({
  code,
  row: { departmentId, ownerId },
})

test('they reach those who hold the app and the code now, by their scopes', async () => {
  const { url, admin, actAs, signIn } = await startPortal()
  const sales = await actAs('sales', { nodes, scope: 'departmentAndBelow' })
  const north = await actAs('north', { nodes, scope: 'own' })
  const support = await signIn('support')
  const { notify, count } = await senderFor(url, admin)
  const { revision } = await admin.session()

  await notify({ code }, 'holders')
  await notify(rowOf(NORTH), 'north’s')
  await notify(rowOf(SUPPORT, ID.north), 'owned')
  await notify(rowOf(null), 'nobody’s')
  expect((await notify({ users: [ID.sales, `${ID.support}`, 999] }, 'named')).status).toBe(204)
  await count([
    [rowOf(SALES), 1],
    [rowOf(NORTH, ID.north), 20],
    [rowOf(SUPPORT), 300],
    [{ users: [ID.north, ID.support] }, 4000],
  ])
  await count([[{ code }, 5]], '/shop/stock')
  expect((await admin.session()).revision).toBe(revision)

  expect(await seenBy(admin)).toEqual(['nobody’s', 'owned', 'north’s', 'holders', 321, 5])
  expect(await seenBy(sales)).toEqual(['named', 'north’s', 'holders', 21])
  expect(await seenBy(north)).toEqual(['owned', 'holders', 4020])
  expect(await seenBy(support)).toEqual([])

  await admin.patch('/api/system/roles/sales0', { nodes: ['shop.stock'] })
  expect(await seenBy(sales)).toEqual(['named'])
  await admin.patch('/api/system/roles/sales0', { nodes: [] })
  expect(await seenBy(sales)).toEqual([])
  await count([[rowOf(NORTH, ID.north), 2]])
  expect(await seenBy(north)).toEqual(['owned', 'holders', 2])
  await admin.patch('/api/system/apps/shop', { enabled: false })
  expect([await seenBy(admin), await seenBy(north)]).toEqual([[], []])
})

test('a key makes one notice, and each user reads for themselves', async () => {
  const { url, admin, actAs } = await startPortal()
  const sales = await actAs('sales', { nodes })
  const { notify } = await senderFor(url, admin)
  const replies = await Promise.all([1, 2, 3].map(() => notify({ code }, 'one')))
  expect(replies.map(({ status }) => status)).toEqual([204, 204, 204])
  for (const text of ['two', 'three']) await notify({ code }, text)
  const [three, two, one] = (await sales.get('/api/inbox')).body.notices
  const read = (body: object) => sales.post('/api/inbox/read', body)

  for (const id of [two.id, two.id, 999]) expect((await read({ id })).status).toBe(204)
  expect(await seenBy(sales)).toEqual(['three', 'one'])
  await notify({ code }, 'four')
  for (const { id } of [three, one, { id: 999 }]) await read({ id, andOlder: true })
  await notify({ code }, 'one')
  await notify({ code }, 'five', { except: [ID.sales] })
  expect(await seenBy(sales)).toEqual(['four'])
  expect(await seenBy(admin)).toEqual(['five', 'four', 'three', 'two', 'one'])
})

test('the inbox has the newest 100 that are unread, however they reach the user', async () => {
  const { url, admin, actAs } = await startPortal()
  const sales = await actAs('sales', { nodes })
  const { notify } = await senderFor(url, admin)
  const texts = Array.from({ length: 102 }, (_, index) => `Order ${index}`)
  for (const text of texts) await notify({ code }, text)
  await notify({ users: [ID.sales] }, 'named')
  const newest = ['named', ...texts.toReversed()]
  expect(await seenBy(sales)).toEqual(newest.slice(0, 100))

  const { notices } = (await sales.get('/api/inbox')).body
  for (const { id } of notices.slice(0, 2)) await sales.post('/api/inbox/read', { id })
  expect(await seenBy(sales)).toEqual(newest.slice(2, 102))
})

test('a notice token sends for its app and does nothing else, and nothing else sends', async () => {
  const { url, admin, visitor } = await startPortal()
  const { id, headers, notify } = await senderFor(url, admin)
  const APP = '/api/system/apps/shop'
  for (const [method, path] of [
    ['GET', '/api/inbox'],
    ['GET', '/api/session'],
    ['GET', '/api/directory/shop/users'],
    ['GET', '/apps/shop/1/index.js'],
    ['GET', `${APP}/releases`],
    ['POST', `${APP}/releases`],
    ['POST', `${APP}/notice-tokens`],
  ]) {
    expect((await visitor.call(method, path, undefined, headers)).status, path).toBe(401)
  }
  const asOther = await visitor.call('POST', '/api/notices/system', {}, headers)
  expect(asOther).toMatchObject(because(403, 'only for the app shop'))

  const deploy = await admin.post(`${APP}/tokens`, { name: 'CI' })
  const others = [{}, { authorization: `Bearer ${deploy.body.token}` }]
  for (const other of others) {
    expect((await admin.call('POST', '/api/notices/shop', {}, other)).status).toBe(401)
    expect((await admin.call('PUT', '/api/counts/shop', {}, other)).status).toBe(401)
  }

  expect((await admin.get(`${APP}/notice-tokens`)).body.items).toMatchObject([{ name: 'Service' }])
  expect(JSON.stringify((await admin.get('/api/system/config')).body)).not.toContain('Service')
  await admin.delete(`${APP}/notice-tokens/${id}`)
  expect(await notify({ code }, 'late')).toMatchObject(because(401, 'revoked'))
  const { items } = (await admin.get('/api/system/audit')).body
  for (const action of ['noticeToken.create', 'noticeToken.revoke']) {
    expect(items).toContainEqual(expect.objectContaining({ action, target: 'shop' }))
  }
})

test('bad input and each limit get a refusal that names the cause', async () => {
  const database = await databaseIn(folderWith())
  const { url, admin } = await startPortal(database)
  const { notify, count } = await senderFor(url, admin)
  for (const link of [
    'https://other.test/shop',
    '//other.test',
    '/\\other.test',
    '/shop/..//other.test',
    'javascript:alert(1)',
    '/api/apps/shop/orders',
    '/shop/%2e%2e/api/session',
    '/login?redirect=/',
    'shop/orders',
  ]) {
    expect(await notify({ code }, 'a', { link }), link).toMatchObject(refusal(400, 'link'))
  }
  for (const to of [{}, { code, users: [1] }, { users: [1], row: rowOf(1).row }]) {
    expect(await notify(to, 'a')).toMatchObject(refusal(400, 'to'))
  }
  const users = (length: number) => ({ users: Array.from({ length }, (_, index) => index + 1) })
  expect(await notify(users(MAX.users + 1), 'a')).toMatchObject(refusal(400, 'to.users'))
  expect(await notify({ users: ['ann'] }, 'a')).toMatchObject(because(400, 'ann is not'))
  expect(await notify({ code: 'system:user:list' }, 'a')).toMatchObject(
    because(400, 'has the code'),
  )
  const text = { en: 'a'.repeat(MAX.text + 1) }
  expect(await notify({ code }, 'a', { text })).toMatchObject(refusal(400, 'text.en'))
  expect(await count([[{ code }, 1]], '/system/users')).toMatchObject(refusal(400, 'path'))
  expect(await count([[{ code }, -1]])).toMatchObject(refusal(400, 'parts.0.count'))
  expect(await count(Array(6).fill([users(1000), 1]))).toMatchObject(refusal(400, 'parts'))
  expect(await seenBy(admin)).toEqual([])

  for (let n = 0; n < MAX.paths; n++) await count([[{ code }, 1]], `${ORDERS}/${n}`)
  expect(await count([[{ code }, 1]])).toMatchObject(refusal(409, 'path'))
  await count([], `${ORDERS}/0`)
  expect((await count([[{ code }, 1]])).status).toBe(204)

  const db = await openDatabase(database)
  onTestFinished(() => db.destroy())
  const sent = { app: 'shop', text: '{}', link: ORDERS, sentAt: now() }
  const rows = Array.from({ length: MAX.perDay - 1 }, (_, n) => ({ ...sent, key: String(n) }))
  for (const batch of batchesOf(rows)) await db.insertInto('notices').values(batch).execute()
  expect((await notify({ code }, 'last')).status).toBe(204)
  expect(await notify({ code }, 'more')).toMatchObject(because(429, 'within a day'))
  expect((await notify({ code }, 'last')).status).toBe(204)
})

test('a backup has them, with what was read and the token, and old notices go', async () => {
  const [source, target] = [await databaseIn(folderWith()), await databaseIn(folderWith())]
  const { url, admin } = await startPortal(source)
  const { notify, count, headers } = await senderFor(url, admin)
  await notify({ code: 'shop:stock:list' }, 'read')
  await admin.post('/api/inbox/read', { id: 1 })
  await notify({ users: [ID.admin] }, 'unread')
  await count([[{ code }, 3]])
  const file = join(folderWith(), 'backup')
  await backUp(source, file)
  await restore(target, file)

  const restored = await startReplica(target)
  const there = clientOf(restored.url, admin.cookie)
  const notice = { key: 'new', to: { code }, text: { en: 'new' }, link: ORDERS }
  await there.call('POST', '/api/notices/shop', notice, headers)
  expect(await seenBy(there)).toEqual(['new', 'unread', 3])
  await restored.close()

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + (MAX.days + 1) * DAY_MS })
  onTestFinished(() => void vi.useRealTimers())
  await startReplica(target)
  const db = await openDatabase(target)
  onTestFinished(() => db.destroy())
  const all = (table) => db.selectFrom(table).selectAll().execute()
  await expect.poll(() => all('addressedCodes')).toEqual([{ app: 'shop', code }])
  for (const table of ['notices', 'noticeTargets', 'noticeReads']) {
    expect(await all(table)).toEqual([])
  }
  expect(await all('countParts')).toHaveLength(1)
})

test('in a marked app, the codes and the ids are the back end’s', async () => {
  const { url, admin, signInThere, addMarked } = await startWithBackend()
  await addMarked()
  const [clerk, theirAdmin] = [await signInThere('clerk'), await signInThere('admin')]
  const { notify, count } = await senderFor(url, admin, 'parts')
  await notify({ code: 'stock:part:add' }, 'adders')
  await notify({ code: 'stock:part:remove' }, 'removers')
  await notify({ users: [1] }, 'first')
  await count([[{ users: ['2'] }, 7]], '/parts/list')
  await (
    await senderFor(url, admin, 'old')
  ).count([[{ code: 'stock:supplier:list' }, 8]], '/old/stock/supplier')
  expect(await seenBy(clerk)).toEqual(['adders', 7])
  expect(await seenBy(theirAdmin)).toEqual(['first', 'removers', 'adders', 8])
  expect(await seenBy(admin)).toEqual([])
  expect(await notify(rowOf(SALES), 'scoped')).toMatchObject(because(400, 'no data scopes'))

  const many = Array.from({ length: MAX.codes }, (_, n): [object, number] => [{ code: `c${n}` }, 1])
  expect(await count(many, '/parts/list')).toMatchObject(because(409, 'at most 100 codes'))
})

test('a code does not reach its namesake’s holders when the app’s mark changes', async () => {
  const { url, admin, actAs, signInThere } = await startWithBackend()
  const sales = await actAs('sales', { nodes: [...nodes, 'system.users'] })
  const theirAdmin = await signInThere('admin')
  const { notify, count } = await senderFor(url, admin)
  const mark = async (backend: boolean) =>
    expect((await admin.patch('/api/system/apps/shop', { backend })).status).toBe(200)

  await notify({ code }, 'ours')
  await notify({ users: [ID.sales] }, 'named')
  await mark(true)
  await notify({ code: 'system:user:list' }, 'theirs')
  await count([[{ code: 'system:user:list' }, 2]])
  expect(await seenBy(theirAdmin)).toEqual(['theirs'])
  await mark(false)
  expect([await seenBy(sales), await seenBy(admin)]).toEqual([['named'], []])
})

test('a user or an app that is deleted leaves nothing to the next of that name', async () => {
  const { portal, url, admin, actAs, signIn } = await startPortal()
  const sales = await actAs('sales', { nodes })
  const { notify, count } = await senderFor(url, admin)
  await notify({ users: [ID.sales, ID.admin] }, 'named')
  await count([[{ users: [ID.sales, ID.admin] }, 3]])
  expect(await seenBy(sales)).toEqual(['named', 3])

  await admin.patch(`/api/system/users/${ID.sales}`, { enabled: false })
  expect((await sales.get('/api/inbox')).status).toBe(401)
  await admin.delete(`/api/system/users/${ID.sales}`)
  const user = { username: 'sales', name: 'Next', departmentId: SALES, roles: ['sales0'] }
  expect((await admin.post('/api/system/users', user)).status).toBe(201)
  await portal.setPassword('sales', PASSWORD)
  expect(await seenBy(await signIn('sales'))).toEqual([])

  expect(await seenBy(admin)).toEqual(['named', 3])
  expect((await admin.delete('/api/system/apps/shop')).status).toBe(204)
  await portal.publish(buildOf(SHOP))
  expect(await seenBy(admin)).toEqual([])
  expect((await notify({ code }, 'late')).status).toBe(401)
})
