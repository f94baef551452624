import { expect, test } from 'vitest'
import { trailOf } from '../access/audit/fixtures/trail.ts'
import { clientOf } from '../fixtures/client.ts'
import { ID, PASSWORD } from '../fixtures/startPortal.ts'
import { pagesIn } from './fixtures/pagesIn.ts'
import { SIGN_IN, startWithBackend } from './fixtures/startWithBackend.ts'

const USERS = '/api/system/users'

async function start() {
  const started = await startWithBackend()
  const sessionOf = async (name: string, url?: string) =>
    (await started.signInThere(name, url)).session()
  return { ...started, sessionOf }
}

test('the back end’s admin is not the portal’s, whatever names the portal has', async () => {
  const { admin, visitor, sessionOf, addReplica } = await start()
  const namesake = { username: 'admin@old', name: 'A namesake', roles: ['admin'] }
  const earlier = clientOf(await addReplica({ backend: undefined }), admin.cookie)
  const { body: made } = await earlier.post(USERS, namesake)
  await visitor.post(SIGN_IN, { username: 'admin', password: 'a guess' })
  expect((await trailOf(admin)).at(-1)).toMatchObject({ action: 'session.fail', username: null })

  const { user, roles, permissions, backend } = await sessionOf('admin')
  expect([ID.admin, made.id]).not.toContain(user.id)
  expect([user.username, roles, permissions]).toEqual(['admin@old.2', [], []])
  expect(backend).toMatchObject({ username: 'admin', roles: ['admin'], permissions: ['*:*:*'] })
  const asOwn = { username: user.username, password: PASSWORD }
  expect((await visitor.post('/api/session', asOwn)).status).toBe(401)

  await admin.delete(`${USERS}/${made.id}`)
  expect((await sessionOf('admin')).user).toMatchObject({ id: user.id, username: 'admin@old' })
})

test('roles stay with the back end’s id through a rename, and do not pass on with a name', async () => {
  const { depot, admin, addRole, sessionOf } = await start()
  const zhang = depot.addUser('张三')
  const { id } = (await sessionOf('张三')).user
  await addRole('buyer', { nodes: ['shop.orders'] })
  await admin.patch(`${USERS}/${id}`, { roles: ['buyer'] })
  const found = await admin.get(`${USERS}?search=${encodeURIComponent('张三')}`)
  expect(found.body.items).toMatchObject([{ id, username: '张三@old', roles: ['buyer'] }])

  Object.assign(zhang, { userName: 'zhang@example.com', nickName: 'Zhang San' })
  depot.addUser('张三')
  const heir = await sessionOf('张三')
  expect(heir).toMatchObject({ roles: [], backend: { username: '张三' } })
  expect(heir.user.id).not.toBe(id)

  const renamed = await sessionOf('zhang@example.com')
  expect(renamed).toMatchObject({
    user: { id, username: 'zhang@example.com@old', name: 'Zhang San' },
    permissions: ['shop:order:list'],
    backend: { username: 'zhang@example.com' },
  })
  expect(pagesIn(renamed.menus)).toEqual([
    ...['/old/index', '/old/stock/part', '/old/user/profile'],
    '/shop/orders',
  ])
  expect((await sessionOf('张三')).user).toMatchObject({ id: heir.user.id, username: '张三@old' })
})

test('first sign-ins at once on two replicas make one user, and later ones change nothing', async () => {
  const { url, admin, addReplica, sessionOf } = await start()
  const other = await addReplica()
  const sessions = await Promise.all([url, other, url, other].map((at) => sessionOf('clerk', at)))
  expect(new Set(sessions.map(({ user }) => user.id)).size).toBe(1)
  const actions = (await trailOf(admin)).filter(({ target }) => target?.startsWith('clerk'))
  expect(actions).toMatchObject([{ action: 'user.create' }])

  const { revision } = await admin.session()
  expect((await sessionOf('clerk')).revision).toBe(revision)
})
