import { expect, test } from 'vitest'
import { buildOf, SHOP } from '../../fixtures/builds.ts'
import type { Client } from '../../fixtures/client.ts'
import { ID, NORTH, SALES, startPortal } from '../../fixtures/startPortal.ts'
import en from '../../platform/i18n/locales/en.json' with { type: 'json' }
import { App, Node, Role } from '../model/schemas.ts'
import { addCode } from './fixtures/trail.ts'

const SYSTEM = '/api/system'
const CHINESE = { 'accept-language': 'zh-CN' }

/** Oldest first. */
async function read(client: Client, query: string, headers = {}) {
  const { status, body } = await client.get(`${SYSTEM}/audit/worded?pageSize=500&${query}`, headers)
  expect(status).toBe(200)
  return body.items.reverse()
}

async function linesOf(client: Client, search: string, headers = {}): Promise<string[]> {
  const entries = await read(client, `search=${encodeURIComponent(search)}`, headers)
  return entries.map(({ event, target, summary }) => [event, target, ...summary].join(' | '))
}

test('a role is found by any name that it had, with who joined and left it', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('r1', { name: 'Packers', nodes: ['shop.stock'] })
  await addRole('r2', { name: 'Drivers' })
  const give = (...roles: string[]) => admin.patch(`${SYSTEM}/users/${ID.north}`, { roles })
  await give('r1')
  await give('r1', 'r2')
  await admin.patch(`${SYSTEM}/roles/r1`, { name: 'Équipe', scope: 'departmentAndBelow' })
  await give('r2')
  await admin.delete(`${SYSTEM}/roles/r1`)

  for (const name of ['packers', 'éQUIPE', 'r1']) {
    expect(await linesOf(admin, name)).toEqual([
      'Role added | Packers | Grants: stock',
      'User changed | North (north) | Roles: added Packers',
      'Role changed | Équipe | Name: Packers → Équipe | Data scope: All rows → Own department and below',
      'User changed | North (north) | Roles: removed Équipe',
      'Role deleted | Équipe | Grants: stock',
    ])
  }
  expect((await admin.get(`${SYSTEM}/audit?search=packers`)).body.total).toBe(5)

  await addRole('r3', { name: 'drivers' })
  await give('r3', 'admin')
  expect((await linesOf(admin, '管理员', CHINESE)).at(-1)).toBe(
    '修改用户 | North (north) | 角色：新增 管理员、drivers (r3)；移除 Drivers (r2)',
  )
})

test('so are a department, a node, an app and a user', async () => {
  const { portal, admin, addRole } = await startPortal()
  const { id } = (await admin.post(`${SYSTEM}/departments`, { name: 'Depot' })).body
  await admin.patch(`${SYSTEM}/users/${ID.north}`, { departmentId: id })
  await admin.patch(`${SYSTEM}/users/${ID.north}`, { departmentId: null })
  await admin.patch(`${SYSTEM}/departments/${id}`, { name: 'Yard' })
  await admin.delete(`${SYSTEM}/departments/${id}`)
  expect(await linesOf(admin, 'yard')).toEqual([
    'Department added | Depot',
    'User changed | North (north) | Department: Head office / Sales / North → Depot',
    'User changed | North (north) | Department: Depot → —',
    'Department changed | Yard | Name: Depot → Yard',
    'Department deleted | Yard',
  ])

  await addRole('r1', { name: 'Packers', nodes: ['shop.orders.add'] })
  await admin.patch(`${SYSTEM}/menus/shop.orders.add`, { title: { en: 'Place', 'zh-CN': '下单' } })
  for (const title of ['下单', 'place orders']) {
    expect(await linesOf(admin, title)).toEqual([
      'Node added | orders › add',
      'Role added | Packers | Grants: orders › add',
      'Node changed | orders › Place | Title: English: add → English: Place, Chinese: 下单',
    ])
  }

  await portal.publish(
    buildOf({
      ...SHOP,
      name: 'kb',
      version: '1',
      title: { en: 'Handbook' },
      pages: [],
      widgets: [],
    }),
  )
  await admin.post(`${SYSTEM}/apps/kb/tokens`, { name: 'ci' })
  await admin.delete(`${SYSTEM}/apps/kb`)
  expect((await linesOf(admin, 'handbook')).filter((line) => !line.startsWith('Node'))).toEqual([
    'Release published | Handbook 1',
    'App added | Handbook',
    'Deploy token made | Handbook',
    'App deleted | Handbook',
  ])

  const user = (await admin.post(`${SYSTEM}/users`, { username: 'u7', name: 'Émile 100%' })).body
  await admin.patch(`${SYSTEM}/users/${user.id}`, { name: '林梅' })
  await admin.patch(`${SYSTEM}/users/${user.id}`, { enabled: false })
  await admin.delete(`${SYSTEM}/users/${user.id}`)
  for (const name of ['émile 100%', '林梅']) {
    expect(await linesOf(admin, name)).toEqual([
      'User added | Émile 100% (u7)',
      'User changed | 林梅 (u7) | Name: Émile 100% → 林梅',
      'User changed | 林梅 (u7) | Enabled: Yes → No',
      'User deleted | 林梅 (u7)',
    ])
  }
})

test('a limited reader learns no name from outside their scope, by reading or by searching', async () => {
  const { admin, actAs } = await startPortal()
  const { id } = (await admin.post(`${SYSTEM}/departments`, { name: 'Skunkworks' })).body
  await admin.patch(`${SYSTEM}/users/${ID.admin}`, { name: 'Secret Boss' })
  await admin.patch(`${SYSTEM}/users/${ID.support}`, { departmentId: id })
  await admin.patch(`${SYSTEM}/users/${ID.support}`, { departmentId: NORTH })
  await admin.patch(`${SYSTEM}/users/${ID.north}`, { departmentId: id, name: 'Secret Agent' })
  const nodes = [
    await addCode(admin, 'system:audit:list'),
    await addCode(admin, 'system:audit:export'),
  ]
  const reader = await actAs('sales', { nodes, scope: 'departmentAndBelow' })

  for (const path of ['?pageSize=500', '/worded?pageSize=500', '/export', '/export?words=true']) {
    const { body } = await reader.get(`${SYSTEM}/audit${path}`)
    expect(JSON.stringify(body)).toContain('Another department')
    expect(JSON.stringify(body)).not.toMatch(/Secret|Skunk/)
  }
  for (const name of ['secret', 'skunk']) expect(await linesOf(reader, name)).toEqual([])
  expect(await linesOf(admin, 'skunk')).toHaveLength(4)
})

test('an entry and its export show what went and came, with no key or JSON', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('r1', { name: 'Packers', nodes: ['shop.orders', 'shop.orders.add'] })
  await admin.patch(`${SYSTEM}/roles/r1`, { nodes: ['shop.orders', 'shop.stock'] })
  await admin.patch(`${SYSTEM}/menus/shop.stock`, { apiRules: [{ method: 'GET', path: '/stock' }] })
  await admin.get(`${SYSTEM}/users/export?role=r1&departmentId=${SALES}`)

  const [change] = await read(admin, 'action=role.update')
  expect(change.changes).toEqual([
    { field: 'Grants', before: ['orders › add'], after: ['stock'], unchanged: 1 },
  ])
  const added = (await read(admin, 'action=role.create')).at(-1)
  expect(added.changes.map(({ field }) => field)).toEqual([
    'Name',
    'Enabled',
    'Data scope',
    'Grants',
  ])

  const { body } = await admin.get(`${SYSTEM}/audit/export?words=true`)
  for (const text of [
    'Role changed,Packers,"Grants: orders › add, 1 unchanged","Grants: stock, 1 unchanged"',
    'API rules: GET /stock',
    'Role: Packers',
    'Department: Sales',
  ]) {
    expect(body).toContain(text)
  }
  expect(body).not.toMatch(/[{}[\]]|\b(true|false|null|r1|shop\.\w+|apiRules)\b/)
})

test('a title under a language tag that has no name shows with the tag', async () => {
  const { admin } = await startPortal()
  const title = { en: 'Help', 'en-x-brand': 'Care' }
  await admin.post(`${SYSTEM}/menus`, { key: 'help', type: 'directory', title })
  const added = (await read(admin, 'action=node.create')).at(-1)
  expect(added.changes.flatMap(({ after }) => after)).toEqual(
    expect.arrayContaining(['English: Help', 'en-x-brand: Care']),
  )
})

test('every field that the store records has a name', () => {
  const fields = [App, Node, Role].flatMap(({ shape }) => Object.keys(shape))
  const unrecorded = ['key', 'edited', 'builtIn', 'departmentIds']
  expect(fields.filter((name) => !(name in en.audit.fields || unrecorded.includes(name)))).toEqual(
    [],
  )
})
