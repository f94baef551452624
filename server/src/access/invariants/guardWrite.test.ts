import { expect, test } from 'vitest'
import { ID, NORTH, pageWith, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'

const user = (id: number) => `/api/system/users/${id}`
const exceeds = (what: string) => ({ status: 403, body: { detail: expect.stringContaining(what) } })

test('a user editor assigns only what they hold, as widely as they hold it', async () => {
  const { actAs, addRole, admin } = await startPortal()
  await addRole('stock', { nodes: ['shop.stock'], scope: 'own' })
  await addRole('wide', { nodes: ['shop.orders'], scope: 'all' })
  await addRole('local', { nodes: ['shop.orders'], scope: 'department' })
  const editor = await actAs(
    'sales',
    { nodes: pageWith('system.users', 'add', 'edit') },
    { nodes: ['shop.orders'], scope: 'departmentAndBelow' },
  )
  const assign = (role: string) => editor.patch(user(ID.north), { name: 'Changed', roles: [role] })
  expect(await assign('admin')).toMatchObject(exceeds('the admin role'))
  expect(await assign('stock')).toMatchObject(exceeds('the code shop:stock:list (stock)'))
  expect(await assign('wide')).toMatchObject(exceeds('a wider scope for shop:order:list'))
  expect((await admin.get(user(ID.north))).body).toMatchObject({ name: 'North', roles: [] })
  const newcomer = { username: 'newcomer', name: 'Newcomer', roles: ['stock'] }
  expect(await editor.post('/api/system/users', newcomer)).toMatchObject(exceeds('shop:stock:list'))

  const { items } = (await editor.get('/api/system/options/roles')).body
  const assignable = items.filter((role) => role.assignable).map((role) => role.key)
  expect(assignable).toEqual(['local', 'sales0', 'sales1'])

  expect((await assign('local')).status).toBe(200)
  for (const id of [ID.north, ID.sales]) {
    expect(await editor.patch(user(id), { departmentId: SUPPORT })).toMatchObject(exceeds('scope'))
  }
  await admin.patch(user(ID.support), { roles: ['stock'], enabled: false })
  expect(await editor.patch(user(ID.support), { enabled: true })).toMatchObject(exceeds('stock'))
})

test('roles, nodes and departments are no way around it', async () => {
  const { actAs, admin } = await startPortal()
  const link = { key: 'wiki', type: 'link', title: { en: 'Wiki' }, url: 'https://example.com/' }
  await admin.post('/api/system/menus', link)
  const editor = await actAs(
    'sales',
    { nodes: ['roles', 'menus', 'departments'].flatMap((p) => pageWith(`system.${p}`, 'edit')) },
    { nodes: ['shop.orders'], scope: 'departmentAndBelow' },
  )
  const before = await editor.session()
  for (const [path, change, gain] of [
    ['roles/sales1', { nodes: ['shop.orders.delete'] }, 'shop:order:delete'],
    ['roles/sales1', { scope: 'all' }, 'a wider scope'],
    ['roles/sales1', { grantableApps: ['shop'] }, 'the right to grant'],
    ['menus/shop.orders', { code: 'shop:order:delete' }, 'shop:order:delete'],
    ['menus/shop.orders', { page: 'stock' }, 'the page stock'],
    ['menus/wiki', { everyone: true }, 'the node wiki'],
    [`departments/${SUPPORT}`, { parentId: NORTH }, 'a wider scope'],
  ] as const) {
    expect(await editor.patch(`/api/system/${path}`, change)).toMatchObject(exceeds(gain))
  }
  expect(await editor.session()).toEqual(before)
})

test('a department made inside the actor’s own is no gain', async () => {
  const { actAs } = await startPortal()
  const nodes = pageWith('system.departments', 'add')
  const editor = await actAs('sales', { nodes, scope: 'departmentAndBelow' })
  const reply = await editor.post('/api/system/departments', { name: 'South', parentId: SALES })
  expect(reply.status).toBe(201)
})

test('a help desk assigns a delegated role, but cannot reset its members’ passwords', async () => {
  const { actAs, addRole, signIn } = await startPortal()
  await addRole('stock', { nodes: ['shop.stock'] })
  const nodes = pageWith('system.users', 'edit', 'resetPassword')
  const desk = await actAs('support', { nodes, assignableRoles: ['stock'] })
  const reset = (id: number) =>
    desk.call('PUT', `${user(id)}/password`, { password: 'a new password' })

  expect((await desk.patch(user(ID.north), { roles: ['stock'] })).status).toBe(200)
  expect(await reset(ID.north)).toMatchObject(exceeds('shop:stock:list'))
  expect(await reset(ID.admin)).toMatchObject(exceeds('the admin role'))
  expect((await reset(ID.sales)).status).toBe(204)
  await signIn('sales', 'a new password')
})

test('nobody resets their own password, which would take no proof of the current one', async () => {
  const { admin, signIn } = await startPortal()
  const reset = await admin.call('PUT', `${user(ID.admin)}/password`, {
    password: 'a new password',
  })
  expect(reset).toMatchObject({ status: 409, body: { detail: expect.stringContaining('profile') } })
  expect((await (await signIn('admin')).get('/api/session')).status).toBe(200)
})

test('an app’s owner grants its nodes without holding them', async () => {
  const { actAs } = await startPortal()
  const nodes = pageWith('system.roles', 'add')
  const owner = await actAs('sales', { nodes, grantableApps: ['shop'] })
  const grant = (node: string) =>
    owner.post('/api/system/roles', { key: 'new', name: 'New', scope: 'all', nodes: [node] })
  expect(await grant('system.users')).toMatchObject(exceeds('system:user:list'))
  expect((await grant('shop.stock')).status).toBe(201)
})

test('the last enabled admin stays, even when two remove each other at once', async () => {
  const { admin, signIn } = await startPortal()
  expect((await admin.patch(user(ID.admin), { roles: [] })).status).toBe(409)
  expect((await admin.patch(user(ID.admin), { enabled: false })).status).toBe(409)
  expect((await admin.delete(user(ID.admin))).status).toBe(409)

  await admin.patch(user(ID.sales), { roles: ['admin'] })
  const second = await signIn('sales')
  const replies = await Promise.all([
    admin.patch(user(ID.sales), { roles: [] }),
    second.patch(user(ID.admin), { roles: [] }),
  ])
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 403])
})

test('one admin stays when all of them step down at once, each in their own way', async () => {
  const { admin, signIn } = await startPortal()
  const names = ['admin', 'sales', 'north', 'support'] as const
  for (const name of names) await admin.patch(user(ID[name]), { roles: ['admin'] })
  const [sales, north, support] = [
    await signIn('sales'),
    await signIn('north'),
    await signIn('support'),
  ]

  const replies = await Promise.all([
    admin.patch(user(ID.admin), { roles: [] }),
    sales.patch(user(ID.sales), { enabled: false }),
    north.delete(user(ID.north)),
    support.patch('/api/system/users', { ids: [ID.support], removeRoles: ['admin'] }),
  ])
  expect(replies.filter(({ status }) => status >= 300)).toMatchObject([{ status: 409 }])
  const last = [admin, sales, north, support][replies.findIndex(({ status }) => status === 409)]
  expect((await last?.get('/api/system/users?role=admin&enabled=true'))?.body.total).toBe(1)
})

test('the pages that undo mistakes cannot be switched off', async () => {
  const { admin } = await startPortal()
  const off = await admin.post('/api/system/menus', {
    type: 'directory',
    title: { en: 'Off' },
    enabled: false,
  })
  for (const [path, change] of [
    ['menus/system.menus', { enabled: false }],
    ['menus/system.roles.edit', { code: 'system:other' }],
    ['menus/system', { enabled: false }],
    ['menus/system.roles', { parent: off.body.key }],
    ['apps/system', { enabled: false }],
  ] as const) {
    expect((await admin.patch(`/api/system/${path}`, change)).status).toBe(409)
  }
  expect((await admin.delete('/api/system/apps/system')).status).toBe(409)

  expect((await admin.patch('/api/system/menus/system.users', { enabled: false })).status).toBe(200)
  expect((await admin.get('/api/system/users')).status).toBe(403)
})
