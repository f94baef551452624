import { expect, test } from 'vitest'
import { refusal } from '../fixtures/client.ts'
import { ID, SALES, startPortal } from '../fixtures/startPortal.ts'

const ROLES = '/api/system/roles'

test('a change to a role holds from its members’ next request', async () => {
  const { admin, actAs } = await startPortal()
  const member = await actAs('sales', { nodes: ['system', 'system.users', 'system.users'] })
  expect((await admin.get(`${ROLES}/sales0`)).body.nodes).toEqual(['system.users'])
  expect((await member.get('/api/system/users')).status).toBe(200)

  await admin.patch(`${ROLES}/sales0`, { enabled: false })
  expect((await member.get('/api/system/users')).status).toBe(403)
  const { body } = await admin.get(`${ROLES}?enabled=false&search=SALES`)
  expect(body).toMatchObject({ total: 1, items: [{ key: 'sales0', nodes: ['system.users'] }] })
})

test('a role is deleted only once nobody has it', async () => {
  const { admin, actAs } = await startPortal()
  await actAs('sales', { scope: 'chosen', departmentIds: [SALES] })
  expect((await admin.delete(`${ROLES}/sales0`)).body.detail).toContain('1 user still has')
  await admin.patch(`/api/system/users/${ID.sales}`, { roles: [] })
  expect((await admin.delete(`${ROLES}/sales0`)).status).toBe(204)
  expect((await admin.get(`${ROLES}/sales0`)).status).toBe(404)
})

test('the admin role can be renamed, and nothing worse', async () => {
  const { admin } = await startPortal()
  expect((await admin.patch(`${ROLES}/admin`, { name: 'Root', enabled: true })).body.name).toBe(
    'Root',
  )
  expect(await admin.patch(`${ROLES}/admin`, { enabled: false })).toMatchObject(
    refusal(409, 'enabled'),
  )
  expect((await admin.delete(`${ROLES}/admin`)).status).toBe(409)
})

test('bad input names its field', async () => {
  const { admin } = await startPortal()
  for (const [status, fault] of [
    [409, { key: 'Admin' }],
    [400, { key: 'a,b' }],
    [400, { nodes: ['unknown'] }],
    [400, { departmentIds: [99] }],
    [400, { assignableRoles: ['admin'] }],
    [400, { grantableApps: ['unknown'] }],
    [400, { landing: 'shop.orders.add' }],
  ] as const) {
    const reply = await admin.post(ROLES, { key: 'new', name: 'New', ...fault })
    expect(reply).toMatchObject(refusal(status, Object.keys(fault).join()))
  }
  expect((await admin.get(ROLES)).body.total).toBe(1)
})
