import { expect, test } from 'vitest'
import { clientOf, type Client } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, pageWith, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { startReplica } from '../replicas/fixtures/startReplica.ts'

const add = (client: Client, path: string, body: object, key = 'one') =>
  client.call('POST', `/api/system${path}`, body, { 'idempotency-key': key })

const totalOf = async (client: Client, path: string): Promise<number> =>
  (await client.get(`/api/system${path}`)).body.total

const NODE = { type: 'directory', title: { en: 'Reports' } }

test('a retried add answers with the first record, on any replica and at the same moment', async () => {
  const database = await databaseIn(folderWith())
  const { admin, url } = await startPortal(database)
  // SQLite has no replicas.
  const other = clientOf(
    database.databaseUrl ? (await startReplica(database)).url : url,
    admin.cookie,
  )
  const adds: [path: string, body: object, list?: string][] = [
    ['/menus', NODE],
    ['/departments', { name: 'Legal', parentId: 1 }],
    ['/users', { username: 'mei', name: 'Mei' }],
    ['/roles', { key: 'clerk', name: 'Clerk' }],
    ['/roles/clerk/copy', { key: 'typist', name: 'Typist' }, '/roles'],
    ['/apps', { name: 'lab' }],
  ]
  for (const [path, body, list = path] of adds) {
    const before = await totalOf(admin, list)
    const [first, second] = await Promise.all([add(admin, path, body), add(other, path, body)])
    expect([first.status, second.status], path).toEqual([201, 201])
    expect(second.body).toEqual(first.body)
    expect(await totalOf(admin, list), path).toBe(before + 1)
  }
})

test('a key is one user’s, is left free by a refusal, and ends after a day', async () => {
  const database = await databaseIn(folderWith())
  const { admin, actAs } = await startPortal(database)
  const sales = await actAs('sales', { nodes: pageWith('system.menus', 'add') })
  const keyOf = async (client: Client, key?: string) =>
    (await add(client, '/menus', NODE, key)).body.key

  expect((await add(admin, '/menus', { ...NODE, parent: 'absent' })).status).toBe(400)
  const keys = [await keyOf(admin), await keyOf(sales), await keyOf(admin, 'two')]
  const db = await openDatabaseOf(database.dataDir)
  await db.updateTable('keyedAdds').set('expiresAt', new Date(0).toISOString()).execute()
  keys.push(await keyOf(admin))
  expect(new Set(keys.filter(Boolean)).size).toBe(4)
})

test('a retry shows nothing that has left the caller’s scope', async () => {
  const { admin, actAs } = await startPortal()
  const nodes = [...pageWith('system.users', 'add'), ...pageWith('system.departments', 'add')]
  const sales = await actAs('sales', { nodes, scope: 'departmentAndBelow' })
  const user = { username: 'mei', name: 'Mei', departmentId: SALES }
  const department = { name: 'East', parentId: SALES }
  const statuses = async () => [
    (await add(sales, '/users', user)).status,
    (await add(sales, '/departments', department)).status,
  ]
  expect([await statuses(), await statuses()].flat()).toEqual([201, 201, 201, 201])
  await admin.patch(`/api/system/users/${ID.sales}`, { departmentId: SUPPORT })
  expect(await statuses()).toEqual([404, 404])
})

test('a retried app with other settings says that they were not stored', async () => {
  const { admin } = await startPortal()
  await add(admin, '/apps', { name: 'lab' })
  expect(await add(admin, '/apps', { name: 'labs' })).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('already added the app lab,') },
  })
})

test.for([
  ['/api-tokens', '/api/system/users'],
  ['/apps/shop/tokens', '/api/system/apps/shop/releases'],
])('a retry of %s ends the token that nobody saw, and stores no secret', async ([path, opens]) => {
  const database = await databaseIn(folderWith())
  const { admin, visitor } = await startPortal(database)
  const { body: lost } = await add(admin, path, { name: 'CI' })
  const { body: kept } = await add(admin, path, { name: 'CI' })
  const statusWith = async ({ token }: { token: string }) =>
    (await visitor.get(opens, { authorization: `Bearer ${token}` })).status

  expect([await statusWith(lost), await statusWith(kept)]).toEqual([401, 200])
  expect(await totalOf(admin, path)).toBe(1)
  const db = await openDatabaseOf(database.dataDir)
  expect(await db.selectFrom('keyedAdds').select('result').execute()).toEqual([
    { result: String(kept.id) },
  ])
})

test('a retry that differs in what no edit can change is refused', async () => {
  const { admin } = await startPortal()
  const user = { username: 'mei', name: 'Mei', password: 'the first one here' }
  for (const [path, body, changes] of [
    [
      '/users',
      user,
      [{ username: 'may' }, { password: 'another one here' }, { password: undefined }],
    ],
    ['/roles', { key: 'clerk', name: 'Clerk' }, [{ key: 'typist' }]],
    ['/menus', NODE, [{ key: 'other' }, { type: 'link', url: 'https://example.com/' }]],
  ] as const) {
    const first = await add(admin, path, body)
    for (const change of changes) {
      expect(await add(admin, path, { ...body, ...change })).toMatchObject({
        status: 409,
        body: { detail: expect.stringContaining('An earlier try') },
      })
    }
    expect((await add(admin, path, body)).body).toEqual(first.body)
  }
})

test('a retry replaces only the link that it made, and does not prolong its key', async () => {
  const database = await databaseIn(folderWith())
  const { admin, actAs, visitor } = await startPortal(database)
  const desk = await actAs('sales', { nodes: pageWith('system.users', 'add'), scope: 'all' })
  const retry = async () =>
    (await add(desk, '/users', { username: 'mei', name: 'Mei', invite: true })).body
  const statusOf = async ({ url }: { url: string }) =>
    (await visitor.post('/api/activation/check', { token: url.split('#')[1] })).status
  const db = await openDatabaseOf(database.dataDir)
  const expiries = () => db.selectFrom('keyedAdds').select('expiresAt').execute()

  const lost = await retry()
  const first = await expiries()
  const kept = await retry()
  expect([await statusOf(lost.invitation), await statusOf(kept.invitation)]).toEqual([404, 200])

  const { body } = await admin.post(`/api/system/users/activation-links?ids=${kept.id}`)
  expect(await retry()).not.toHaveProperty('invitation')
  expect(await statusOf(body.items[0])).toBe(200)
  expect(await expiries()).toEqual(first)
})
