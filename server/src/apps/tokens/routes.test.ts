import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { refusal } from '../../fixtures/client.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { APP, because, releaseOf, startReleases } from '../releases/fixtures/startReleases.ts'

const APPS = '/api/system/apps'

test('an app is made by name, and its own token publishes its first release', async () => {
  const { admin, visitor, ci } = await startReleases()
  const made = await admin.post(APPS, { name: 'blog' })
  expect(made).toMatchObject({ status: 201, body: { version: null, rollbackTo: null } })
  await admin.patch(APP, { prefixes: ['legacy'] })
  for (const [name, status] of [
    ['blog', 409],
    ['legacy', 409],
    ['system', 409],
    ['api', 400],
  ] as const) {
    expect(await admin.post(APPS, { name })).toMatchObject(refusal(status, 'name'))
  }
  expect((await admin.session()).apps).toHaveLength(2)

  const body = releaseOf('1', { name: 'blog', pages: [], widgets: [] })
  expect(await ci.upload(body, '', `${APPS}/blog`)).toMatchObject(
    because(403, 'only for the app shop'),
  )
  const { token } = (await admin.post(`${APPS}/blog/tokens`, { name: 'CI' })).body
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/gzip' }
  const reply = await visitor.request(`${APPS}/blog/releases`, { method: 'POST', headers, body })
  expect(await reply.json()).toMatchObject({ state: 'live', previous: null })

  await admin.delete(`${APPS}/blog`)
  await admin.post(APPS, { name: 'blog' })
  expect((await visitor.get(`${APPS}/blog/releases`, headers)).status).toBe(401)
})

test('a token opens nothing but its app’s releases, and is kept nowhere', async () => {
  const dataDir = folderWith()
  const { admin, ci } = await startReleases({ dataDir })
  for (const [method, path] of [
    ['PATCH', APP],
    ['POST', `${APP}/tokens`],
    ['PATCH', '/api/system/roles/admin'],
    ['GET', '/api/session'],
    ['GET', '/apps/shop/1/index.js'],
    ['GET', '/api/directory/shop/users'],
  ]) {
    expect((await ci.call(method, path)).status, path).toBe(401)
  }
  expect((await ci.call('POST', `${APPS}/system/rollback`)).status).toBe(403)
  expect((await admin.post(`${APPS}/system/tokens`, { name: 'CI' })).status).toBe(409)

  const { token, ...listed } = ci.token
  expect((await admin.get(`${APP}/tokens`)).body.items).toEqual([listed])
  for (const file of readdirSync(dataDir)) {
    expect(readFileSync(join(dataDir, file)).includes(token)).toBe(false)
  }
})

test('a token ends when it expires or is revoked, and the audit trail has its story', async () => {
  const { admin, visitor, ci } = await startReleases()
  const add = (days: number) => admin.post(`${APP}/tokens`, { name: 'Short', days })
  expect(await add(0)).toMatchObject(refusal(400, 'days'))
  const headers = { authorization: `Bearer ${(await add(1)).body.token}` }
  expect((await visitor.get(`${APP}/releases`, headers)).status).toBe(200)
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_401_000 })
  onTestFinished(() => void vi.useRealTimers())
  expect(await visitor.get(`${APP}/releases`, headers)).toMatchObject(because(401, 'expired'))
  vi.useRealTimers()

  await ci.upload(releaseOf('2'))
  expect((await admin.delete(`${APPS}/system/tokens/${ci.token.id}`)).status).toBe(404)
  await admin.delete(`${APP}/tokens/${ci.token.id}`)
  expect(await ci.rollBack()).toMatchObject(because(401, 'revoked'))

  const { items } = (await admin.get('/api/system/audit')).body
  for (const entry of [
    { action: 'deployToken.create', target: 'shop' },
    { action: 'release.publish', target: 'shop 2', via: 'deploy token “CI”' },
    { action: 'deployToken.revoke', target: 'shop' },
  ]) {
    expect(items).toContainEqual(expect.objectContaining(entry))
  }
})
