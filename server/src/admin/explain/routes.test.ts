import { expect, test } from 'vitest'
import { buildOf, SHOP } from '../../fixtures/builds.ts'
import { ID, NORTH, pageWith, SALES, startPortal } from '../../fixtures/startPortal.ts'

const SYSTEM = '/api/system'
const EXPLAIN = `${SYSTEM}/explain`

test('an answer names the roles and the scope, or whatever stands in the way', async () => {
  const { portal, admin, actAs } = await startPortal()
  const user = await actAs(
    'sales',
    { nodes: ['shop.orders', 'shop.stock'], scope: 'departmentAndBelow' },
    { nodes: pageWith('shop.orders', 'add'), scope: 'own' },
  )
  const ask = async (query: string) =>
    (await admin.get(`${EXPLAIN}/users/${ID.sales}?${query}`)).body
  const obstacles = async (query: string) => (await ask(query)).obstacles

  const allowed = {
    allowed: true,
    through: ['sales0', 'sales1'],
    scope: { all: false, departmentIds: [SALES, NORTH], own: true },
  }
  for (const query of ['code=shop:order:list', 'path=/shop/orders?x', 'node=shop.orders']) {
    expect(await ask(query)).toMatchObject(allowed)
  }
  expect((await admin.get(`${EXPLAIN}/users/${ID.sales}/menu`)).body.menus).toEqual(
    (await user.session()).menus,
  )
  expect(await obstacles('code=shop:order:edit')).toEqual([{ kind: 'notGranted' }])
  expect(await obstacles('path=/shop/nowhere')).toEqual([{ kind: 'unknown' }])
  for (const query of ['', 'code=shop:a&node=b']) expect((await ask(query)).status).toBe(400)

  await admin.patch(`${SYSTEM}/roles/sales1`, { enabled: false })
  expect(await obstacles('code=shop:order:add')).toEqual([{ kind: 'roleDisabled', key: 'sales1' }])

  await portal.publish(buildOf({ ...SHOP, version: '2', pages: SHOP.pages.slice(0, 1) }))
  await admin.patch(`${SYSTEM}/menus/shop`, { enabled: false })
  await admin.patch(`${SYSTEM}/apps/shop`, { enabled: false })
  await admin.patch(`${SYSTEM}/users/${ID.sales}`, { enabled: false })
  expect(await obstacles('path=/shop/stock')).toEqual([
    { kind: 'userDisabled' },
    { kind: 'nodeDisabled', key: 'shop' },
    { kind: 'appDisabled', key: 'shop' },
    { kind: 'dormant', key: 'shop.stock' },
  ])
})

test('a code that nothing has is held by nobody, and the portal’s own pages by everyone', async () => {
  const { admin } = await startPortal()
  const ask = async (id: number, query: string) =>
    (await admin.get(`${EXPLAIN}/users/${id}?${query}`)).body

  expect(await ask(ID.admin, 'code=shop:order:ad')).toMatchObject({
    allowed: false,
    obstacles: [{ kind: 'unknown' }],
  })
  const holders = await admin.get(`${EXPLAIN}/holders?code=shop:order:ad`)
  expect(holders.body).toEqual({ items: [], total: 0, unknown: true })

  expect(await ask(ID.north, 'path=/?x')).toMatchObject({ allowed: true, builtIn: 'home' })
  await admin.patch(`${SYSTEM}/users/${ID.north}`, { enabled: false })
  expect(await ask(ID.north, 'path=/_/profile')).toMatchObject({
    allowed: false,
    obstacles: [{ kind: 'userDisabled' }],
  })
})

test('an action that is held without its page is pointed out', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('adder', { nodes: ['shop.orders.add'], scope: 'departmentAndBelow' })
  await addRole('reader', { nodes: ['shop.orders'] })
  await admin.patch(`${SYSTEM}/users/${ID.north}`, { roles: ['adder'] })
  await admin.patch(`${SYSTEM}/users/${ID.sales}`, { roles: ['adder', 'reader'] })
  const read = async (path: string) => (await admin.get(`${EXPLAIN}/${path}`)).body

  for (const query of ['code=shop:order:add', 'node=shop.orders.add']) {
    const answer = await read(`users/${ID.north}?${query}`)
    expect(answer).toMatchObject({ allowed: true, closedPages: ['shop.orders'] })
  }
  const { items } = await read('holders?code=shop:order:add')
  expect(items.map(({ username, closedPages }) => [username, closedPages])).toEqual([
    ['admin', undefined],
    ['north', ['shop.orders']],
    ['sales', undefined],
  ])
  expect((await read('matrix?search=add orders')).items).toMatchObject([
    { code: 'shop:order:add', withoutPage: ['adder'] },
  ])
  expect(await read('matrix/export?search=add orders&words=true')).toContain(
    '"Own department and below, but not its page"',
  )
})

test('holders, answers and the user picker stay within the asker’s scope', async () => {
  const { admin, actAs, addRole } = await startPortal()
  await addRole('clerk', { nodes: ['shop.stock'], scope: 'department' })
  await addRole('former', { nodes: ['shop.stock'], enabled: false })
  await admin.patch(`${SYSTEM}/users`, { ids: [ID.north, ID.support], addRoles: ['clerk'] })
  const code = 'system:access:explain'
  await admin.post(`${SYSTEM}/menus`, { key: 'ask', type: 'action', title: { en: 'Ask' }, code })
  const asker = await actAs('sales', { nodes: ['ask'], scope: 'departmentAndBelow' })
  await admin.patch(`${SYSTEM}/users`, { ids: [ID.sales], addRoles: ['former'] })

  const holders = `${EXPLAIN}/holders?code=shop:stock:list`
  expect((await admin.get(`${holders}&pageSize=1`)).body).toMatchObject({
    total: 3,
    items: [{ username: 'admin', through: ['admin'], scope: { all: true } }],
  })
  expect((await asker.get(holders)).body.items).toMatchObject([
    { username: 'north', through: ['clerk'], scope: { departmentIds: [NORTH] } },
  ])
  expect((await asker.get(`${SYSTEM}/options/users?search=s`)).body.items).toMatchObject([
    { username: 'sales' },
  ])
  for (const question of ['?node=shop.stock', '/menu']) {
    expect((await asker.get(`${EXPLAIN}/users/${ID.support}${question}`)).status).toBe(404)
  }
})

test('the matrix follows its search, and its export is recorded', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('clerk', { nodes: ['shop.stock'], scope: 'own' })
  await addRole('idle', {})
  await addRole('former', { nodes: ['shop.stock'], enabled: false })
  expect((await admin.get(`${EXPLAIN}/matrix?search=STOCK`)).body).toMatchObject({
    roles: [{ key: 'admin' }, { key: 'clerk' }, { key: 'idle' }],
    items: [{ code: 'shop:stock:list', roles: ['admin', 'clerk'] }],
  })
  const { body } = await admin.get(`${EXPLAIN}/matrix/export?search=stock`)
  expect(body.replaceAll('"', '').trim().split('\r\n')).toEqual([
    'Code,Title,Administrator (admin),clerk (clerk),idle (idle)',
    'shop:stock:list,shop › stock,all,own,',
  ])
  expect((await admin.get(`${SYSTEM}/audit?action=role.export`)).body.total).toBe(1)
})
