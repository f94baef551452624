import { hashSync } from '@node-rs/bcrypt'
import { expect, onTestFinished, test } from 'vitest'
import { addCode, trailOf } from '../access/audit/fixtures/trail.ts'
import { startProvider } from '../auth/providers/oidc/fixtures/startProvider.ts'
import { startWithProvider } from '../auth/providers/oidc/fixtures/startWithProvider.ts'
import { pagesIn } from '../backend/fixtures/pagesIn.ts'
import { startDepot } from '../backend/fixtures/startDepot.ts'
import { SIGN_IN, startWithBackend } from '../backend/fixtures/startWithBackend.ts'
import { refusal } from '../fixtures/client.ts'
import { ID, pageWith, PASSWORD, SALES } from '../fixtures/startPortal.ts'
import { readSettings } from '../index.ts'
import { linesOf, upload } from './imports/fixtures/upload.ts'

const USERS = '/api/system/users'
const CLERK = { username: 'clerk', password: PASSWORD }
const ONLY_THERE = { status: 409, body: { detail: expect.stringContaining('in no other way') } }

async function start(...options: Parameters<typeof startWithBackend>) {
  const started = await startWithBackend(...options)
  const clerk = await started.signInThere('clerk')
  const id: number = (await clerk.session()).user.id
  return { ...started, clerk, id, record: `${USERS}/${id}` }
}

test('they are listed, take the portal’s roles beside their menu, and can be kept out', async () => {
  const { admin, visitor, addRole, clerk, id, record, signInThere } = await start()
  expect((await admin.get(`${USERS}?search=clerk`)).body.items).toMatchObject([
    { username: 'clerk@old', name: 'Depot clerk', backend: true, roles: [] },
  ])
  expect((await admin.get(`${USERS}/${ID.admin}`)).body.backend).toBe(false)

  await addRole('buyer', { nodes: ['shop.orders'] })
  expect((await admin.patch(record, { name: 'Depot clerk', roles: ['buyer'] })).status).toBe(200)
  expect(pagesIn((await clerk.session()).menus)).toEqual(
    expect.arrayContaining(['/old/stock/part', '/shop/orders']),
  )
  expect(await admin.patch(record, { name: 'Other' })).toMatchObject(refusal(409, 'name'))
  for (const username of ['mei@old', 'mei@OLD.2']) {
    const reply = await admin.post(USERS, { username, name: 'Mei' })
    expect(reply).toMatchObject(refusal(400, 'username'))
  }
  expect((await admin.post(USERS, { username: 'mei@old.org', name: 'Mei' })).status).toBe(201)

  await admin.patch(record, { enabled: false })
  expect((await clerk.get('/api/session')).status).toBe(401)
  expect(await visitor.post(SIGN_IN, CLERK)).toMatchObject({
    status: 401,
    body: { detail: expect.stringContaining('disabled') },
  })

  await admin.delete(record)
  const { user, roles } = await (await signInThere('clerk')).session()
  expect(user.id).not.toBe(id)
  expect(roles).toEqual([])
})

test('a limited admin reaches them by department, and gives only what they hold', async () => {
  const { admin, actAs, addRole, record } = await start()
  await addRole('buyer', { nodes: ['shop.orders'], scope: 'own' })
  const nodes = [...pageWith('system.users', 'edit', 'resetPassword'), 'shop.orders']
  const manager = await actAs('sales', { nodes, scope: 'department' })
  expect((await manager.patch(record, { roles: ['buyer'] })).status).toBe(404)

  await admin.patch(record, { departmentId: SALES })
  expect((await manager.patch(record, { roles: ['buyer'] })).status).toBe(200)
  expect((await manager.patch(record, { roles: ['admin'] })).status).toBe(403)
  const password = 'a password of the manager’s'
  expect(await manager.call('PUT', `${record}/password`, { password })).toMatchObject(ONLY_THERE)
  expect((await manager.patch(record, { enabled: false })).body.enabled).toBe(false)
})

test('no password, activation link or single sign-on lets them in', async () => {
  const provider = await startProvider('http://127.0.0.1:1')
  onTestFinished(provider.close)
  const { sso } = readSettings(provider.settings)
  const { admin, visitor, portal, clerk, record } = await start({ sso })
  const password = 'quite another password'

  expect(await admin.call('PUT', `${record}/password`, { password })).toMatchObject(ONLY_THERE)
  const change = { password: PASSWORD, newPassword: password }
  expect(await clerk.call('PUT', '/api/profile/password', change)).toMatchObject(ONLY_THERE)
  await expect(portal.setPassword('clerk@old', password)).rejects.toThrow('in no other way')
  const file = `username,passwordHash\nclerk@old,${hashSync(password, { cost: 4 })}`
  const imported = await upload(admin, 'users/import?update=true', file)
  expect(imported).toMatchObject({ status: 200, body: { invitations: [] } })
  for (const tried of [password, PASSWORD]) {
    const reply = await visitor.post('/api/session', { username: 'clerk@old', password: tried })
    expect(reply.status).toBe(401)
  }

  await admin.post(USERS, { username: 'newcomer', name: 'Newcomer' })
  const links = await admin.post(`${USERS}/activation-links`, undefined)
  expect(links.body.items).toMatchObject([{ username: 'newcomer' }])

  expect(await admin.call('PUT', `${record}/sso`, { subject: 'mei' })).toMatchObject(ONLY_THERE)
  expect(await clerk.post('/api/profile/sso', undefined)).toMatchObject(ONLY_THERE)
  expect((await clerk.get('/api/profile')).body).toMatchObject({ password: false, sso: null })
})

test('single sign-on makes no user under a username of theirs', async () => {
  const { provider, signInAs } = await startWithProvider({
    PORTICO_OIDC_CREATE_USERS: 'true',
    PORTICO_BACKEND: 'ruoyi',
    PORTICO_BACKEND_URL: (await startDepot()).url,
    PORTICO_BACKEND_APP: 'old',
  })
  provider.accounts['twin'] = { preferred_username: 'clerk@old' }
  expect(await signInAs('twin')).toBe('taken')
})

test('their API token has their portal roles, and nothing at the back end', async () => {
  const { admin, visitor, addRole, clerk, record } = await start()
  const nodes = ['system.users', await addCode(admin, 'system:apiToken:manage')]
  await addRole('scripts', { nodes })
  await admin.patch(record, { roles: ['scripts'] })
  const { token } = (await clerk.post('/api/system/api-tokens', { name: 'Sync', days: 1 })).body
  const headers = { authorization: `Bearer ${token}` }

  expect((await visitor.get(USERS, headers)).status).toBe(200)
  expect(await visitor.get('/api/apps/old/getInfo', headers)).toMatchObject({
    status: 403,
    body: { detail: expect.stringContaining('an API token has no sign-in there') },
  })
})

test('an export imports again unchanged, whatever the back end calls them', async () => {
  const { admin, depot, addRole, signInThere, record } = await start()
  const names = { 张三: '张三', Émile: '=1+1', '-a "b", c': 'x'.repeat(100), "o'n": 'Jose\u0301' }
  for (const [username, name] of Object.entries(names)) {
    depot.addUser(username).nickName = name
    await signInThere(username)
  }
  const before = (await admin.get(USERS)).body

  for (const query of ['format=csv', 'format=xlsx', 'lang=zh-CN']) {
    const file = await (await admin.request(`${USERS}/export?${query}`)).arrayBuffer()
    const { body } = await upload(admin, 'users/import?update=true', Buffer.from(file))
    const counts = { create: 0, update: 0, keep: 9 }
    expect(body).toMatchObject({ counts, errors: [], warnings: [], invitations: [] })
  }
  expect((await admin.get(USERS)).body).toEqual(before)

  await addRole('buyer', {})
  const file = 'username,name,department,roles\nCLERK@old,Other,Sales,buyer\n'
  const early = await upload(admin, 'users/import?update=true&dryRun=true', `${file}mei@old,Mei,,`)
  expect(linesOf(early.body.errors)).toEqual([expect.stringMatching(/^3 username: .*signed in/)])
  const { body } = await upload(admin, 'users/import?update=true', file)
  expect(linesOf(body.warnings)).toEqual([expect.stringMatching(/^2 name: .*stays as it is/)])
  expect((await admin.get(record)).body).toMatchObject({
    username: 'clerk@old',
    name: 'Depot clerk',
    departmentId: SALES,
    roles: ['buyer'],
  })
})

test('a manager reads of changes to their rights there, within their scope', async () => {
  const { admin, actAs, depot, record, signInThere } = await start()
  await admin.patch(record, { departmentId: SALES })
  const nodes = [await addCode(admin, 'system:audit:list')]
  const manager = await actAs('sales', { nodes, scope: 'department' })
  await signInThere('admin')
  depot.data.roles['clerk'].push('stock:part:remove')
  depot.data.roles['admin'].push('stock:part:remove')
  await signInThere('admin')
  await signInThere('clerk')

  expect(await trailOf(admin, 'action=backendRights.update')).toHaveLength(2)
  expect(await trailOf(manager, 'action=backendRights.update')).toMatchObject([
    { target: 'clerk@old', after: { codes: expect.arrayContaining(['stock:part:remove']) } },
  ])
})
