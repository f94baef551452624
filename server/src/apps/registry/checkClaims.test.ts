import { matchPath, type Move } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import { apply, exportOf } from '../../admin/configFile/fixtures/calls.ts'
import { pagesIn } from '../../backend/fixtures/pagesIn.ts'
import { PARTS, PARTS_PAGE, startWithBackend } from '../../backend/fixtures/startWithBackend.ts'
import { buildOf, page } from '../../fixtures/builds.ts'
import { refusal, type Client } from '../../fixtures/client.ts'
import { because, releaseOf } from '../releases/fixtures/startReleases.ts'

const APPS = '/api/system/apps'
const around = (...paths: string[]) => ['/old/index', ...paths, '/old/user/profile']
const menuOf = async (user: Client) => pagesIn((await user.session()).menus)

async function start() {
  const started = await startWithBackend()
  const { admin, visitor } = started

  /** Adds an app, and gives its team's CI, which has only a deploy token. */
  async function addTeam(name: string, backend: boolean) {
    await admin.post(APPS, { name, backend })
    const { token } = (await admin.post(`${APPS}/${name}/tokens`, { name: 'CI' })).body
    const headers = { authorization: `Bearer ${token}` }
    const call = (method: string, path: string, body?: object) =>
      visitor.call(method, `${APPS}/${name}${path}`, body, headers)

    async function publish(version: string, changes: object = {}, query = '') {
      const pages = [{ ...PARTS_PAGE, path: `/${name}/list`, ...changes }]
      const reply = await visitor.request(`${APPS}/${name}/releases${query}`, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/gzip' },
        body: releaseOf(version, { ...PARTS, name, version, pages }),
      })
      return { status: reply.status, body: await reply.json() }
    }
    return { call, publish }
  }
  return { ...started, addTeam }
}

test('a page moves for a few people, then for all, and back, and keeps its entry and codes', async () => {
  const { admin, addRole, addTeam, enterOld, signInThere } = await start()
  const ci = await addTeam('parts', true)
  const [{ user: pilot, id }, other] = [await enterOld(), await signInThere('admin')]
  await addRole('pilots', {})
  await admin.patch(`/api/system/users/${id}`, { roles: ['pilots'] })
  const before = await pilot.session()
  const entryIn = ({ menus }) => menus[1].children[0]
  const fileFor = async (user: Client) => (await user.get('/apps/parts/1/index.js')).status

  expect((await ci.publish('1', {}, '?hold=true')).status).toBe(200)
  expect(await menuOf(pilot)).toEqual(around('/old/stock/part'))
  expect((await ci.call('POST', '/releases/1/promote', { roles: ['pilots'] })).status).toBe(200)
  const moved = await pilot.session()
  expect(pagesIn(moved.menus)).toEqual(around('/parts/list'))
  const { key, title, icon } = entryIn(before)
  expect(entryIn(moved)).toMatchObject({ key, title, icon, app: 'parts' })
  expect(moved.backend.permissions).toEqual(before.backend.permissions)
  expect(moved.backend.moves).toContainEqual({ path: '/old/stock/part', to: '/parts/list' })
  expect(await menuOf(other)).toContain('/old/stock/part')
  const back = { path: '/parts/list', to: '/old/stock/part' }
  expect((await other.session()).backend.moves).toEqual([back])
  expect([await fileFor(pilot), await fileFor(other)]).toEqual([200, 403])

  async function expectMovedBack(): Promise<void> {
    expect((await ci.call('POST', '/rollback')).status).toBe(200)
    const backend = { ...before.backend, moves: [back] }
    expect(await pilot.session()).toEqual({ ...before, backend, revision: expect.any(Number) })
    expect(await fileFor(pilot)).toBe(403)
    expect((await ci.call('POST', '/rollback')).status).toBe(409)
  }
  await expectMovedBack()
  expect((await ci.call('POST', '/releases/1/promote', {})).status).toBe(200)
  expect(await menuOf(other)).toContain('/parts/list')
  await admin.patch(`${APPS}/parts`, { enabled: false })
  expect(await menuOf(pilot)).toEqual(around('/old/stock/part'))
  expect((await pilot.session()).backend.moves).toContainEqual(back)
  await admin.patch(`${APPS}/parts`, { enabled: true })
  await expectMovedBack()
})

test('old bookmarks still open when an app takes the name of their directory', async () => {
  const { addTeam, signInThere } = await start()
  await (await addTeam('stock', true)).publish('1')
  const { moves } = (await (await signInThere('admin')).session()).backend
  const next = (path: string) => matchPath<Move>(moves, path)?.to
  expect(next('/stock/supplier')).toBe('/old/stock/supplier')
  expect(next(next('/stock/part'))).toBe('/stock/list')
  expect(next('/stock/list')).toBeUndefined()
})

test('a page is refused to a second app while one has it, is rolling it out, or takes it at once', async () => {
  const { portal, admin, addTeam } = await start()
  const [parts, spares] = [await addTeam('parts', true), await addTeam('spares', true)]
  const taken = because(409, 'parts already replaces the page /stock/part')
  await parts.publish('1', {}, '?hold=true')
  await parts.call('POST', '/releases/1/promote', { percent: 1 })
  expect(await spares.publish('1')).toMatchObject(taken)

  await parts.publish('2', { replaces: '/stock/part/:id' })
  expect(await spares.publish('1', { replaces: '/stock/part/:key' })).toMatchObject(taken)
  expect((await spares.publish('1')).status).toBe(200)
  expect(await parts.call('POST', '/releases/1/promote', {})).toMatchObject(because(409, 'spares'))
  const lacking = { path: '/parts/:id' }
  expect(await parts.publish('3', lacking)).toMatchObject(because(400, 'parameter :id'))

  const pages = ['a', 'b'].map((key) => ({
    ...PARTS_PAGE,
    key,
    path: `/parts/${key}`,
    replaces: '/index',
  }))
  await expect(portal.publish(buildOf({ ...PARTS, version: '5', pages }))).rejects.toThrow(
    'parts already replaces',
  )

  const both = [parts, spares].map((ci) => ci.publish('4', { replaces: '/stock/supplier' }))
  expect((await Promise.all(both)).map(({ status }) => status).sort()).toEqual([200, 409])
  expect(await admin.patch(`${APPS}/parts`, { backend: false })).toMatchObject(
    refusal(409, 'backend'),
  )
})

test('only an admin marks an app, by any way in', async () => {
  const { admin, addTeam, actAs } = await start()
  const ci = await addTeam('parts', false)
  expect(await ci.publish('1')).toMatchObject(because(409, 'an admin must mark it'))
  const misspelt = await ci.publish('1', { replaces: undefined, code: 'parts.a.b.c', actions: [] })
  expect(misspelt).toMatchObject(because(400, 'parts.a.b.c'))
  expect((await ci.call('PATCH', '', { backend: true })).status).toBe(401)

  const codes = ['app:list', 'app:add', 'app:edit', 'app:delete', 'app:publish']
  const nodes = ['system.roles', 'system.menus', 'system.departments']
  for (const code of codes) nodes.push(await addCode(admin, `system:${code}`))
  const keeper = await actAs('sales', { nodes })
  const adminsOnly = because(403, 'Only an admin can change whether')
  expect(await keeper.patch(`${APPS}/parts`, { backend: true })).toMatchObject(adminsOnly)
  const added = { name: 'spares', isolated: true, backend: true }
  expect(await keeper.post(APPS, added)).toMatchObject(adminsOnly)
  expect(await apply(keeper, { apps: [added] })).toMatchObject(adminsOnly)

  expect((await admin.patch(`${APPS}/parts`, { backend: true })).status).toBe(200)
  expect(await keeper.patch(`${APPS}/parts`, { backend: false })).toMatchObject(adminsOnly)
  expect((await ci.publish('1')).status).toBe(200)
  expect((await apply(admin, await exportOf(admin), 'prune=true')).body.changes).toEqual([])

  const stays = because(409, 'PORTICO_BACKEND_APP')
  expect(await admin.patch(`${APPS}/old`, { backend: false })).toMatchObject(stays)
  expect(await admin.delete(`${APPS}/old`)).toMatchObject(stays)
  expect((await admin.patch(`${APPS}/system`, { backend: true })).status).toBe(409)
})

test('an entry there opens a marked app’s page, and another app’s only for those who hold it', async () => {
  const { depot, portal, admin, addRole, addMarked, signInThere } = await start()
  const pages = [page('/reports/daily', 'system:user'), page('/reports/yearly', 'AC_1')]
  await addMarked({ ...PARTS, name: 'reports', pages })
  await portal.publish(
    buildOf({ ...PARTS, name: 'stock', pages: [page('/stock/part', 'stock:a')] }),
  )
  const paths = ['/reports/daily', '/shop/orders', '/shop/stock', '/system/users']
  depot.data.menu.push(...paths.map((path) => ({ title: path, path })))
  const clerk = await signInThere('clerk')
  const accessTo = async (path: string) =>
    (await clerk.get(`/api/session/page?path=${path}`)).body.access
  const leadingOn = async () =>
    (await clerk.session()).backend.moves.filter(({ path }) => path.startsWith('/old'))

  const [, ...others] = paths.map((path) => `/old${path}`)
  expect(await menuOf(clerk)).toEqual(around('/old/stock/part', '/reports/daily', ...others))
  expect(await accessTo('/reports/daily')).toBe('allowed')
  for (const path of ['/reports/yearly', '/shop/orders', '/system/users']) {
    expect(await accessTo(path)).toBe('forbidden')
  }
  expect(await leadingOn()).toEqual([])

  await addRole('buyer', { nodes: ['shop.orders', 'system.users'] })
  await admin.patch(`/api/system/users/${(await clerk.session()).user.id}`, { roles: ['buyer'] })
  expect(await leadingOn()).toEqual([{ path: '/old/shop/orders', to: '/shop/orders' }])
})
