import { siteManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { releaseOf, startReleases } from '../../apps/releases/fixtures/startReleases.ts'
import { buildOf, SHOP, SYSTEM } from '../../fixtures/builds.ts'
import type { Client } from '../../fixtures/client.ts'
import { ID, NORTH, pageWith, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'

const URL = '/api/system/consequences'
const OFF = { enabled: false }

/** The answer, with each thing that is lost as `2 orders`. */
async function ask(client: Client, act: string, id: string | number, values?: object) {
  const { body } = await client.post(URL, { act, id: String(id), values })
  const lost = body.lines.flatMap((line: string) => {
    const [, thing, people] = /^• (.+): (\w+)/.exec(line) ?? []
    return thing ? `${people} ${thing}` : []
  })
  return { ...body, lost }
}

/** Sales and north are clerks, north is also a keeper, and so is support, who is disabled. */
async function startShop() {
  const started = await startPortal()
  const { admin, addRole } = started
  const clerk = [...pageWith('shop.orders', 'add'), 'shop.stock']
  await addRole('clerk', { nodes: clerk, scope: 'departmentAndBelow' })
  await addRole('keeper', { nodes: ['shop.stock'], scope: 'own' })
  await admin.patch('/api/system/users', { ids: [ID.sales, ID.north], addRoles: ['clerk'] })
  await admin.patch('/api/system/users', { ids: [ID.north, ID.support], addRoles: ['keeper'] })
  await admin.patch(`/api/system/users/${ID.support}`, OFF)
  return started
}

test('each act says what it takes from how many, and changes nothing', async () => {
  const { admin } = await startShop()
  await admin.post('/api/system/menus', { type: 'directory', title: { en: 'Attic' }, ...OFF })
  const stored = () =>
    Promise.all(
      ['menus', 'roles', 'departments', 'apps', 'users', 'audit'].map(
        async (at) => (await admin.get(`/api/system/${at}`)).body,
      ),
    )
  const before = await stored()

  const orders = ['3 orders, with its actions']
  expect((await ask(admin, 'menu.edit', 'shop.orders', OFF)).lines).toEqual([
    'This takes something from 3 people:',
    '• orders, with its actions: 3 people',
    'You are one of them.',
  ])
  expect((await ask(admin, 'menu.edit', 'shop.orders.edit', OFF)).lost).toEqual(['1 orders › edit'])
  expect((await ask(admin, 'menu.move', 'shop.orders', { parent: 'attic' })).lost).toEqual(orders)
  expect((await ask(admin, 'menu.edit', 'shop.stock', { code: 'shop:other' })).lost).toEqual([
    '3 The code shop:stock:list',
  ])
  for (const act of ['app.edit', 'app.delete']) {
    expect((await ask(admin, act, 'shop', OFF)).lost).toEqual([...orders, '3 stock', '1 Summary'])
  }

  const rows = 'Some of the rows that their data scope reaches'
  expect((await ask(admin, 'role.edit', 'clerk', OFF)).lines).toEqual([
    'This takes something from 2 people:',
    '• orders, with its actions: 2 people',
    '• stock: 1 person',
    `• ${rows}: 1 person`,
  ])
  expect((await ask(admin, 'role.leave', 'clerk', { ids: [ID.sales] })).lost).toEqual([
    '1 orders, with its actions',
    '1 stock',
  ])
  for (const act of ['department.move', 'department.edit']) {
    expect((await ask(admin, act, NORTH, { parentId: SUPPORT })).lost).toEqual([`1 ${rows}`])
  }
  expect(await stored()).toEqual(before)
})

test('an act that takes nothing has no lines, and one that cannot be done says why', async () => {
  const { admin } = await startShop()
  for (const [act, id, values] of [
    ['menu.edit', 'shop.orders', { title: { en: 'Sales' } }],
    ['menu.move', 'shop.orders', { parent: 'system' }],
    ['role.leave', 'keeper', { ids: [ID.north] }],
    ['role.edit', 'keeper', { scope: 'all' }],
    ['department.edit', NORTH, OFF],
  ] as const) {
    const answer = await ask(admin, act, id, values)
    expect([answer.refusal, answer.lines]).toEqual([undefined, []])
  }
  for (const [act, id, values, cause] of [
    ['role.delete', 'clerk', undefined, 'still used by 2 users'],
    ['role.leave', 'admin', { ids: [ID.admin] }, 'admin'],
    ['menu.edit', 'system.menus', OFF, 'system:menu:list'],
    ['menu.edit', 'shop.orders', { ...OFF, version: 'old' }, 'changed'],
    ['menu.edit', 'shop.orders', { enabled: 'no' }, 'not valid'],
    ['department.delete', 'abc', undefined, 'not valid'],
  ] as const) {
    expect((await ask(admin, act, id, values)).refusal).toContain(cause)
  }
})

test('the first API rule closes every other call, and the last one opens them', async () => {
  const { admin } = await startShop()
  const apiRules = [{ method: 'DELETE', path: '/orders/:id' }]
  const first = [
    '3 Every call to “shop” that no rule lists, as this is its first API rule',
    '2 The call DELETE /orders/:id',
  ]
  expect((await ask(admin, 'menu.edit', 'shop.orders.delete', { apiRules })).lost).toEqual(first)
  const action = { type: 'action', title: { en: 'Void' }, code: 'shop:void', apiRules }
  expect((await ask(admin, 'menu.add', '', action)).lost).toEqual(first)

  await admin.patch('/api/system/menus/shop.orders', { apiRules: [{ method: '*', path: '/*' }] })
  expect((await ask(admin, 'menu.edit', 'shop.orders.delete', { apiRules })).lost).toEqual([
    first[1],
  ])
  expect((await ask(admin, 'menu.edit', 'shop.orders', { apiRules: [] })).lines).toEqual([
    expect.stringContaining('last API rule'),
  ])
})

test('a new page takes its path from those who hold the whole app', async () => {
  const { admin, portal, actAs } = await startPortal({ appUrl: 'http://{app}.localhost' })
  const site = siteManifest({ name: 'old', version: '1', entry: 'index.html' })
  await portal.publish(buildOf(site, { 'index.html': '<html><head></head></html>' }))
  await actAs('sales', { nodes: ['old.main'] })
  const page = { type: 'page', title: { en: 'Cars' }, app: 'old', page: 'main', path: '/old/cars' }
  expect((await ask(admin, 'menu.add', '', page)).lost).toEqual(['1 The address /old/cars'])
})

test('a promotion or rollback says what it takes, even to one who could not give what it brings', async () => {
  const { admin, ci, actAs, portal } = await startReleases()
  const [orders, stock] = SHOP.pages
  const apps = {
    ...orders,
    key: 'apps',
    path: '/system/apps',
    code: 'system:app:publish',
    actions: [],
  }
  await portal.publish(buildOf({ ...SYSTEM, version: '2', pages: [...SYSTEM.pages, apps] }))
  const engineer = await actAs('support', { nodes: ['system.apps'], scope: 'all' })
  await actAs('sales', { nodes: ['shop.orders', 'shop.stock'] })
  await ci.upload(releaseOf('2', { pages: [orders] }))
  await ci.upload(releaseOf('3', { pages: [stock] }), '?hold=true')
  const stored = () =>
    Promise.all(['apps', 'audit'].map(async (at) => (await admin.get(`/api/system/${at}`)).body))
  const before = await stored()

  const lost = ['2 orders, with its actions']
  expect((await ask(engineer, 'app.promote', 'shop', { version: '3' })).lost).toEqual(lost)
  expect(await ask(engineer, 'app.rollBack', 'shop')).toEqual({ lines: [], lost: [] })
  expect((await ask(engineer, 'app.promote', 'shop', { version: '9' })).refusal).toContain(
    'release',
  )
  expect(await stored()).toEqual(before)

  await ci.promote('3')
  expect((await ask(engineer, 'app.rollBack', 'shop')).lost).toEqual(['2 stock'])
})

test('a role that comes to require a second factor counts the members who lack one', async () => {
  const { admin } = await startShop()
  const requiring = async (role: string) =>
    (await ask(admin, 'role.edit', role, { secondFactor: true })).lines
  expect(await requiring('clerk')).toEqual([expect.stringMatching(/signed out.*: 2 people\.$/)])
  await admin.patch('/api/system/roles/keeper', { secondFactor: true })
  expect(await requiring('clerk')).toEqual([expect.stringContaining(': 1 person.')])
  expect(await requiring('keeper')).toEqual([])
})

test('a limited admin learns what goes, but counts only the people in their scope', async () => {
  const { admin, actAs } = await startShop()
  await admin.patch(`/api/system/users/${ID.support}`, { enabled: true })
  const nodes = [...pageWith('system.menus', 'edit'), ...pageWith('system.roles', 'edit')]
  const user = await actAs('support', { nodes, scope: 'department' })
  const answer = await ask(user, 'role.edit', 'clerk', OFF)
  expect(answer.lines.at(-1)).toContain('there may be others')
  expect(answer.lost).toEqual(['nobody orders, with its actions', 'nobody stock'])
  const impact = await user.post('/api/system/roles/clerk/impact', { nodes: [] })
  expect(impact.body).toMatchObject({ members: 0, affected: 0, partial: true })
  expect((await ask(user, 'role.edit', 'clerk', { secondFactor: true })).lines).toEqual([
    expect.stringContaining('add one: nobody in your data scope'),
    answer.lines.at(-1),
  ])

  await admin.patch('/api/system/users', { ids: [ID.sales, ID.north], removeRoles: ['clerk'] })
  expect(await ask(user, 'role.edit', 'clerk', OFF)).toEqual(answer)
  expect((await ask(user, 'role.edit', 'support0', OFF)).lines).toContain('You are one of them.')
  expect((await user.post(URL, { act: 'app.delete', id: 'shop' })).status).toBe(403)
})
