import { expect, test } from 'vitest'
import { ID, NORTH, SALES } from '../../fixtures/startPortal.ts'
import { startGateway } from '../gateway/fixtures/startGateway.ts'

const SHOP = '/api/directory/shop'

test('an app’s pages and service look up names only while an admin allows it', async () => {
  const { user, admin, visitor, signIn } = await startGateway()
  const { authorization } = (await user.get('/api/apps/shop/echo')).body.headers
  const asService = (path: string) => visitor.get(path, { authorization })
  expect((await user.get(`${SHOP}/users`)).body.detail).toContain('allow lookups')
  expect((await asService(`${SHOP}/users`)).status).toBe(403)

  for (const app of ['shop', 'system'])
    await admin.patch(`/api/system/apps/${app}`, { lookups: true })
  expect((await (await signIn('north')).get(`${SHOP}/users`)).status).toBe(403)
  expect((await asService('/api/directory/system/users')).status).toBe(403)
  await admin.patch(`/api/system/users/${ID.north}`, { email: 'secret@example.com' })
  await admin.patch(`/api/system/users/${ID.support}`, { enabled: false })

  const north = {
    id: ID.north,
    username: 'north',
    name: 'North',
    departmentId: NORTH,
    enabled: true,
  }
  for (const ask of [user.get, asService]) {
    const find = async (query: string) => (await ask(`${SHOP}/${query}`)).body.items
    expect(await find('users?search=ORT')).toEqual([north])
    expect(await find(`users?ids=${ID.support},999`)).toMatchObject([{ enabled: false }])
    for (const query of ['search=secret', 'search=%25', 'ids=']) {
      expect(await find(`users?${query}`)).toEqual([])
    }
    const department = {
      id: NORTH,
      name: 'North',
      parentId: SALES,
      above: ['Head office', 'Sales'],
      enabled: true,
    }
    expect(await find('departments?search=nor')).toEqual([department])
    expect(await find(`departments?ids=${NORTH}`)).toEqual([department])
    expect((await ask(`${SHOP}/users?ids=x`)).status).toBe(400)
  }
})

test('a large organisation comes a page at a time, and a whole name comes first', async () => {
  const { user, admin } = await startGateway()
  await admin.patch('/api/system/apps/shop', { lookups: true })
  const names = [...Array.from({ length: 102 }, (_, index) => `Lin ${index}`), 'Li']
  for (const [index, name] of names.entries()) {
    await admin.post('/api/system/users', { username: `u${1000 + index}`, name })
  }
  for (const name of ['Northern star', 'Nor', ...names]) {
    await admin.post('/api/system/departments', { name, parentId: SALES })
  }
  const find = async (query: string) =>
    (await user.get(`${SHOP}/${query}`)).body.items.map(({ name }) => name)

  for (const kind of ['users', 'departments']) {
    const pages = [await find(`${kind}?search=li`), await find(`${kind}?search=li&page=2`)]
    expect(
      pages.map((page) => page.length),
      kind,
    ).toEqual([100, 3])
    expect(pages.flat(), kind).toEqual(['Li', ...names.slice(0, -1)])
  }
  expect(await find('departments?search=nor')).toEqual(['Nor', 'North', 'Northern star'])
  expect(await find('departments?page=3')).toEqual([])
  expect((await user.get(`${SHOP}/users?page=0`)).status).toBe(400)
})
