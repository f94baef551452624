import { classicManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { buildOf, page, SHOP } from '../fixtures/builds.ts'
import { refusal } from '../fixtures/client.ts'
import { startPortal } from '../fixtures/startPortal.ts'

const APP = '/api/system/apps/shop'

test('an app uses another prefix only while an admin assigns it', async () => {
  const { admin, portal } = await startPortal()
  const build = buildOf({ ...SHOP, version: '2', pages: [page('/shop/old', 'legacy:order')] })
  await expect(portal.publish(build)).rejects.toThrow('legacy:order:list')
  expect(await admin.patch(APP, { prefixes: ['system'] })).toMatchObject(refusal(409, 'prefixes'))

  await admin.patch(APP, { prefixes: ['legacy'] })
  await portal.publish(build)
  expect(await admin.patch(APP, { prefixes: [] })).toMatchObject(refusal(409, 'prefixes'))
  const namesake = buildOf({ ...SHOP, name: 'legacy', pages: [], widgets: [] })
  await expect(portal.publish(namesake)).rejects.toThrow('prefix of the app shop')
})

test('an edit of stale settings is refused, and a release does not make them stale', async () => {
  const { admin, portal } = await startPortal()
  const { settingsVersion } = (await admin.get(APP)).body
  await portal.publish(buildOf({ ...SHOP, version: '2' }))
  expect((await admin.patch(APP, { props: { a: 1 }, settingsVersion })).status).toBe(200)

  const second = await admin.patch(APP, { props: { b: 2 }, settingsVersion })
  expect(second).toMatchObject(refusal(409, 'settingsVersion'))
  expect((await admin.get(APP)).body.props).toEqual({ a: 1 })
})

test('an API address must be in PORTICO_SERVICE_ORIGINS, or in PORTICO_APP_ORIGINS', async () => {
  const { admin } = await startPortal({
    serviceOrigins: ['https://service.test'],
    appOrigins: ['https://app.test'],
  })
  const reply = await admin.patch(APP, { apiUrl: 'https://shop.example.com' })
  expect(reply).toMatchObject(refusal(400, 'apiUrl'))
  expect(reply.body.detail).toContain('PORTICO_SERVICE_ORIGINS')
  for (const apiUrl of ['https://service.test', 'https://app.test']) {
    expect((await admin.patch(APP, { apiUrl })).status).toBe(200)
  }
})

test('deleting an app deletes its nodes and grants, and keeps what an admin put inside', async () => {
  const { admin, actAs, portal } = await startPortal()
  const user = await actAs('sales', { nodes: ['shop.orders'], landing: 'shop.orders' })
  await admin.patch('/api/system/menus/system.users', { parent: 'shop' })
  expect((await admin.delete(APP)).status).toBe(204)
  expect((await admin.get('/api/system/apps')).body).toMatchObject({ items: [{ name: 'system' }] })
  expect((await admin.get('/api/system/menus/system.users')).body.parent).toBeNull()

  await portal.publish(buildOf(SHOP))
  expect(await user.session()).toMatchObject({ apps: [], landing: null })
})

test('props that are nested without end are refused by name', async () => {
  const { admin } = await startPortal()
  const body = `{"props":{"deep":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`
  const headers = { 'content-type': 'application/json' }
  const reply = await admin.request(APP, { method: 'PATCH', headers, body })
  expect(await reply.json()).toMatchObject({ status: 400, errors: [{ field: 'props' }] })
})

test('an app’s imported links and frames go with it, and an admin’s own stay', async () => {
  const { admin, actAs } = await startPortal()
  const body = JSON.stringify([
    { id: 1, parentId: 0, title: 'More', type: 'directory' },
    { id: 2, parentId: 1, title: 'Help', type: 'link', path: 'https://help.example.com/' },
    { id: 3, parentId: 1, title: 'Map', type: 'frame', path: 'https://map.example.com/' },
  ])
  await admin.request('/api/system/menus/import?app=shop', { method: 'POST', body })
  const made = async () =>
    (await admin.get('/api/system/menus')).body.items.filter((n) => !n.declared)
  const [{ key: parent }] = await made()
  const url = 'https://example.com/'
  await admin.post('/api/system/menus', { type: 'link', title: { en: 'Own' }, url, parent })
  const user = await actAs('sales', { nodes: (await made()).map(({ key }) => key) })
  const shown = async () =>
    (await user.session()).menus[0].children[0].children.map((n) => n.title.en)

  expect(await shown()).toEqual(['Help', 'Map', 'Own'])
  await admin.patch(APP, { enabled: false })
  expect(await shown()).toEqual(['Own'])
  await admin.delete(APP)
  expect(await made()).toMatchObject([{ key: 'own', parent: null }])
})

test('a classic app’s title can be corrected, and the next release leaves it so', async () => {
  const { admin, portal } = await startPortal({ classicApps: true })
  const first = { name: 'old', entry: 'index.html', title: { en: 'Ledgr' } }
  const publish = (version: string) =>
    portal.publish(buildOf(classicManifest({ ...first, version }), { 'index.html': '' }))
  const OLD = '/api/system/apps/old'
  const title = { en: 'Ledger', 'zh-CN': '账簿' }
  await publish('1')
  const { settingsVersion } = (await admin.get(OLD)).body
  await admin.patch(OLD, { title })
  expect((await admin.patch(OLD, { title, settingsVersion })).status).toBe(409)
  await publish('2')
  await admin.patch(OLD, { lookups: true })
  expect((await admin.session()).menus.at(-1)).toMatchObject({ key: 'old.main', title })

  const config = (await admin.get('/api/system/config')).body
  expect((await admin.patch(OLD, { title: null })).body.title).toEqual({ en: 'Ledgr' })
  await admin.post('/api/system/config', config)
  expect((await admin.get(OLD)).body.title).toEqual(title)
  expect(await admin.patch(APP, { title })).toMatchObject(refusal(409, 'title'))
})
