import { expect, test } from 'vitest'
import { ID, NORTH, pageWith, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'

const USERS = '/api/system/users'

test('a bulk edit changes all of its users or none', async () => {
  const { admin, actAs, addRole } = await startPortal()
  await addRole('clerk', { nodes: ['shop.stock'] })
  await addRole('buyer', { nodes: ['shop.orders'] })
  const nodes = pageWith('system.users', 'edit')
  const desk = await actAs('sales', {
    nodes,
    scope: 'departmentAndBelow',
    assignableRoles: ['clerk'],
  })
  const ids = [ID.sales, ID.north]

  const before = (await admin.get(USERS)).body
  for (const [caller, status, edit] of [
    [desk, 404, { ids: [ID.north, ID.support], enabled: false }],
    [desk, 403, { ids, departmentId: SUPPORT }],
    [desk, 403, { ids, addRoles: ['clerk', 'buyer'] }],
    [desk, 400, { ids, addRoles: ['clerk'], removeRoles: ['clerk'] }],
    [desk, 400, { ids, removeRoles: ['unknown'] }],
    [desk, 400, { ids: [], enabled: false }],
    [admin, 409, { ids: [ID.north, ID.admin], enabled: false }],
  ] as const) {
    expect(await caller.patch(USERS, edit)).toMatchObject({ status })
  }
  expect((await admin.get(USERS)).body).toEqual(before)

  const { body } = await desk.patch(USERS, { ids, addRoles: ['clerk'], departmentId: NORTH })
  expect(body.items).toMatchObject([
    { roles: ['clerk', 'sales0'], departmentId: NORTH },
    { roles: ['clerk'], departmentId: NORTH },
  ])
  const undone = await admin.patch(USERS, { ids, removeRoles: ['clerk'], departmentId: SALES })
  expect(undone.body.items).toMatchObject([{ roles: ['sales0'] }, { roles: [] }])
})

test('a refused bulk edit names the user in the way, if the caller’s list shows them', async () => {
  const { admin, actAs, addRole } = await startPortal()
  await addRole('buyer', { nodes: ['shop.orders'] })
  await admin.patch(`${USERS}/${ID.north}`, { roles: ['buyer'], enabled: false })
  const editor = { nodes: pageWith('system.users', 'edit'), scope: 'departmentAndBelow' }
  const reader = { nodes: ['system.users'], scope: 'chosen', departmentIds: [SUPPORT] }
  const desk = await actAs('sales', editor, reader)
  const why = async (caller: typeof admin, ids: number[], enabled: boolean) =>
    (await caller.patch(USERS, { ids, enabled })).body.detail

  expect(await why(desk, [ID.sales, ID.north], true)).toMatch(/\(north\)\. You cannot give/)
  expect(await why(desk, [ID.north, ID.support], false)).toMatch(/\(support\)\. You may not edit/)
  expect(await why(desk, [ID.north, ID.admin], false)).toBe(
    (await why(desk, [99], false)).replace('99', `${ID.admin}`),
  )
  await admin.patch(`${USERS}/${ID.support}`, { roles: ['admin'] })
  expect(await why(admin, [ID.admin, ID.sales, ID.support], false)).toMatch(
    /\(support\)\. This is the last enabled admin/,
  )
})

test('the list sorts in either direction, whatever the case', async () => {
  const { admin } = await startPortal()
  await admin.patch(`${USERS}/${ID.support}`, { name: 'bob', departmentId: null })
  const sorted = async (sort: string) =>
    (await admin.get(`${USERS}?sort=${sort}`)).body.items.map((user) => user.username).join(' ')
  expect(await sorted('name')).toBe('admin support north sales')
  expect(await sorted('-department')).toBe('sales north admin support')
  expect((await admin.get(`${USERS}?sort=passwordHash`)).status).toBe(400)
})
