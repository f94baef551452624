import { expect, onTestFinished, test, vi } from 'vitest'
import { page, SHOP } from '../../fixtures/builds.ts'
import type { Client } from '../../fixtures/client.ts'
import { ID } from '../../fixtures/startPortal.ts'
import { APP, because, releaseOf, startReleases } from './fixtures/startReleases.ts'

const [orders] = SHOP.pages
const SECOND = { pages: [{ ...orders, path: '/shop/sales' }, page('/shop/returns', 'shop:return')] }

const versionOf = async (user: Client) => (await user.session()).apps[0].version
const fileStatus = async (user: Client, version: string) =>
  (await user.get(`/apps/shop/${version}/index.js`)).status

test('a rollout gives its roles their own nodes, paths and files, until it is taken back', async () => {
  const { ci, actAs } = await startReleases()
  expect((await ci.upload(releaseOf('2', SECOND), '?hold=true')).body.state).toBe('stored')
  const nodes = ['shop.orders', 'shop.stock', 'shop.returns']
  const [early, other] = [await actAs('sales', { nodes }), await actAs('north', { nodes })]
  expect(await fileStatus(early, '2')).toBe(403)

  const { body } = await ci.promote('2', { roles: ['sales0'] })
  expect(body).toMatchObject({ state: 'rollout', rollout: { roles: ['sales0'], percent: 0 } })
  expect(await early.session()).toMatchObject({
    apps: [{ version: '2' }],
    permissions: ['shop:order:list', 'shop:return:list'],
    menus: [{ children: [{ path: '/shop/sales' }, { path: '/shop/returns' }] }],
  })
  const live = {
    apps: [{ version: '1' }],
    permissions: ['shop:order:list', 'shop:stock:list'],
    menus: [{ children: [{ path: '/shop/orders' }, { path: '/shop/stock' }] }],
  }
  expect(await other.session()).toMatchObject(live)
  expect((await early.get('/api/session/page?path=/shop/returns')).body.access).toBe('allowed')
  expect((await other.get('/api/session/page?path=/shop/returns')).body.access).toBe('unknown')

  expect((await ci.rollBack()).body).toMatchObject({ version: '1', previous: '2', state: 'live' })
  expect(await early.session()).toMatchObject(live)
  // A page that is still open on it needs its lazy chunks.
  expect([await fileStatus(early, '2'), await fileStatus(other, '2')]).toEqual([200, 403])
})

test('a widget’s slot follows each user’s release, and it may be all that they hold', async () => {
  const { ci, actAs, admin } = await startReleases()
  const inSlot = (slot: string) => ({ widgets: [{ ...SHOP.widgets[0], slot }] })
  expect(await ci.upload(releaseOf('2', inSlot('footer')))).toMatchObject(
    because(400, 'widgets.0.slot: Use “header”, “user-menu”, or'),
  )
  await ci.upload(releaseOf('2', inSlot('blog:post')), '?hold=true')
  const nodes = ['shop.summary']
  const [early, other] = [await actAs('sales', { nodes }), await actAs('north', { nodes })]
  const slotsOf = async (user: Client) => (await user.session()).widgets.map(({ slot }) => slot)
  const inConsole = async () => (await admin.get('/api/system/menus/shop.summary')).body

  await ci.promote('2', { roles: ['sales0'] })
  expect([await slotsOf(early), await slotsOf(other)]).toEqual([['blog:post'], [undefined]])
  expect([await versionOf(early), await fileStatus(early, '2')]).toEqual(['2', 200])
  expect(await inConsole()).not.toHaveProperty('slot')

  await ci.promote('2')
  expect(await slotsOf(other)).toEqual(['blog:post'])
  expect(await inConsole()).toMatchObject({ slot: 'blog:post', edited: [] })
  await ci.rollBack()
  expect(await slotsOf(early)).toEqual([undefined])
})

test('a percentage grows without dropping anyone', async () => {
  const { ci, actAs } = await startReleases()
  const users: Client[] = []
  for (const name of ['sales', 'north', 'support'] as const) {
    users.push(await actAs(name, { nodes: ['shop.orders'] }))
  }
  await ci.upload(releaseOf('2'), '?percent=1')
  const steps: string[][] = []
  for (const percent of [1, 25, 50, 75, 100]) {
    await ci.promote('2', { percent })
    steps.push(await Promise.all(users.map(versionOf)))
  }
  const histories = users.map((_, index) => steps.map((step) => step[index]).join(''))
  for (const history of histories) expect(history).toMatch(/^1+2+$/)
  expect(new Set(histories).size).toBeGreaterThan(1)
})

test('each rollback goes one live release back, and the grants are still there', async () => {
  const { ci, actAs } = await startReleases()
  const user = await actAs('sales', { nodes: ['shop.orders', 'shop.stock'] })
  await ci.upload(releaseOf('2', SECOND))
  await ci.upload(releaseOf('never-live'), '?hold=true')
  await ci.upload(releaseOf('3', SECOND), '?percent=50')
  expect((await ci.promote('3')).body).toMatchObject({ state: 'live', rollout: null })
  expect(await ci.promote('3', { percent: 5 })).toMatchObject(because(409, 'already live'))
  expect(await ci.promote('2', { roles: [] })).toMatchObject(because(400, 'at least one role'))
  expect(await ci.promote('9')).toMatchObject(because(404, 'shop 9'))

  await ci.rollBack()
  expect(await versionOf(user)).toBe('2')
  await ci.rollBack()
  expect((await user.session()).permissions).toEqual(['shop:order:list', 'shop:stock:list'])
  expect(await ci.rollBack()).toMatchObject(because(409, 'no earlier release'))
})

test('pruning keeps the ten newest, the rollback’s target and what was in use lately', async () => {
  const { ci, signIn } = await startReleases({ sessionHours: 30 })
  for (const version of ['2', '3']) await ci.upload(releaseOf(version))
  for (let count = 0; count < 11; count++) await ci.upload(releaseOf(`h${count}`), '?hold=true')
  const oldest = async () => (await ci.releases()).slice(10).map(({ version }) => version)
  expect(await oldest()).toEqual(['3', '2', '1'])

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 49 * 3_600_000, shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  await ci.upload(releaseOf('h10'), '?hold=true')
  expect(await oldest()).toEqual(['3', '2', '1'])
  vi.setSystemTime(Date.now() + 12 * 3_600_000)
  await ci.upload(releaseOf('last'), '?hold=true')
  expect(await oldest()).toEqual(['3', '2'])
  const admin = await signIn('admin')
  expect(await fileStatus(admin, '1')).toBe(404)
  await ci.rollBack()
  expect((await admin.get(APP)).body).toMatchObject({ version: '2', rollbackTo: null })

  expect(await ci.upload(releaseOf('h0', SECOND))).toMatchObject(because(409, 'other content'))
  await ci.upload(releaseOf('h0'))
  expect(await fileStatus(admin, 'h0')).toBe(200)
})

test('the console knows what only a rollout gives, and keeps what the rollout needs', async () => {
  const { ci, admin, actAs, addRole } = await startReleases()
  await addRole('pilot', {})
  await ci.upload(releaseOf('2', SECOND), '?roles=pilot')
  const system = '/api/system'
  expect(await admin.delete(`${system}/menus/shop.returns`)).toMatchObject(because(409, 'declares'))
  expect(await admin.delete(`${system}/roles/pilot`)).toMatchObject(because(409, 'rollout of shop'))
  const nodes = ['shop.returns', 'shop.stock']
  const impact = await admin.post(`${system}/roles/pilot/impact`, { nodes })
  expect(impact.body.added).toHaveLength(2)

  await actAs('sales', { nodes })
  await admin.patch(`${system}/users/${ID.north}`, { roles: ['sales0', 'pilot'] })
  const holdersOf = async (code: string) =>
    (await admin.get(`${system}/explain/holders?code=${code}`)).body.items
  expect(await holdersOf('shop:return:list')).toMatchObject([
    { username: 'admin' },
    { username: 'north' },
  ])
  expect(await holdersOf('shop:stock:list')).toMatchObject([
    { username: 'admin' },
    { username: 'sales' },
  ])
  expect((await admin.get(`${system}/explain/matrix?search=shop:return`)).body.items).toMatchObject(
    [{ code: 'shop:return:list', roles: ['admin', 'sales0'] }],
  )
})

test('a release that changes a code names the calls that its API rules leave closed', async () => {
  const { admin, ci } = await startReleases()
  const apiRules = [{ method: 'GET', path: '/orders/:id' }]
  await admin.patch('/api/system/menus/shop.orders', { apiRules })
  const pages = [{ ...SHOP.pages[0], code: 'shop:order:view' }]
  const { body } = await ci.upload(releaseOf('2', { pages }), '?hold=true')
  expect(body.closedCalls).toEqual(['GET /orders/:id'])
  expect((await ci.promote('2')).body.closedCalls).toEqual(['GET /orders/:id'])
  expect((await admin.get(APP)).body.closedCalls).toEqual(['GET /orders/:id'])

  await admin.patch('/api/system/menus/shop.orders.2', { apiRules })
  expect((await admin.get(APP)).body.closedCalls).toEqual([])
  expect((await ci.rollBack()).body).toEqual(
    expect.not.objectContaining({ closedCalls: expect.anything() }),
  )
})
