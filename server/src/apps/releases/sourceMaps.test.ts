import { gzipSync } from 'node:zlib'
import { siteManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import { buildOf, page, SHOP } from '../../fixtures/builds.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { callerAt, enter, ORIGINS, SHOP_HOST } from '../origins/fixtures/startIsolated.ts'
import { archiveOf } from './fixtures/archiveOf.ts'
import { APP, because, releaseOf, startReleases } from './fixtures/startReleases.ts'

const MAP = JSON.stringify({ version: 3, sourcesContent: ['the secret source'] })
const MAPS = ['a.js.map', 'a.CSS.MAP', 'a.js.map.gz']
const CODE = `write('sourceMappingURL=data:application/json;base64,' + '字')\n`.repeat(20) + '//# '
const INLINE = `${CODE}sourceMappingURL=data:application/json;charset=utf-8;base64,${btoa(MAP)}`
const FILES = [
  ...MAPS.map((path) => ({ path, content: MAP })),
  { path: 'inline.js', content: INLINE },
  { path: 'inline.js.gz', content: gzipSync(INLINE) },
  { path: 'plain.js', content: CODE },
  { path: 'plain.js.gz', content: gzipSync(CODE) },
  { path: 'spaced.html', content: `${CODE}sourceMappingURL=data:text/json;base64,${btoa('{\n}')}` },
  {
    path: 'a.css',
    content: `${CODE}sourceMappingURL=data:application/json,${encodeURIComponent(MAP)}`,
  },
]
const REFUSED = because(403, 'Only those who may publish')

test('on the portal’s origin, maps are for publishers and the app’s own deploy token', async () => {
  const { portal, admin, actAs, ci, visitor } = await startReleases()
  await ci.upload(releaseOf('2', {}, ...FILES))
  await ci.upload(releaseOf('3', {}, ...FILES), '?hold=true')
  const user = await actAs('sales', {
    nodes: ['shop.orders', await addCode(admin, 'system:app:list')],
  })

  for (const path of [...MAPS, 'a.js.%6Dap'].map((name) => `/apps/shop/2/${name}`)) {
    expect(await user.get(path), path).toMatchObject(REFUSED)
    expect((await visitor.get(path)).status).toBe(401)
    expect((await ci.call('GET', path)).status).toBe(200)
  }
  const held = await admin.request('/apps/shop/3/a.js.map')
  expect([await held.text(), held.headers.get('cache-control')]).toEqual([MAP, 'no-store'])
  for (const encoding of ['identity', 'gzip', 'br']) {
    const headers = { 'accept-encoding': encoding }
    expect(await (await user.request('/apps/shop/2/inline.js', { headers })).text()).toBe(CODE)
  }
  for (const name of ['spaced.html', 'a.css']) {
    expect(await (await user.request(`/apps/shop/2/${name}`)).text(), name).toBe(CODE)
  }
  expect((await user.request('/apps/shop/2/inline.js.gz')).status).toBe(404)
  expect((await user.request('/apps/shop/2/plain.js.gz')).status).toBe(200)
  const headers = { authorization: 'Bearer of-the-apps-own-back-end' }
  expect((await user.request('/apps/shop/2/plain.js', { headers })).status).toBe(200)

  await portal.publish(
    buildOf(
      { ...SHOP, name: 'blog', pages: [page('/blog/posts', 'blog:post')], widgets: [] },
      { 'a.js.map': MAP },
    ),
  )
  expect((await ci.call('GET', '/apps/blog/1/a.js.map')).status).toBe(403)
  expect((await ci.call('GET', '/apps/shop/2/index.js')).status).toBe(401)
})

test('on an app’s origin, a site’s maps are for publishers, even where a page is open', async () => {
  const shellDir = folderWith({ 'index.html': 'shell', 'frame.html': 'frame', 'bridge.js': '' })
  const { admin, actAs, ci, url } = await startReleases(ORIGINS, { shellDir })
  await admin.patch(APP, { isolated: true })
  const openPages = [{ path: '/shop/join', calls: [] }]
  const manifest = {
    ...siteManifest({ name: 'shop', version: '2', entry: 'index.html' }),
    openPages,
  }
  const site = [
    { path: 'portico.json', content: JSON.stringify(manifest) },
    { path: 'index.html', content: `<title>Shop</title><script>${INLINE}</script>` },
  ]
  expect(await ci.upload(archiveOf([...site, ...FILES]))).toMatchObject({ status: 200 })
  expect(await admin.patch(APP, { openPages })).toMatchObject({ status: 200 })
  const user = await enter(url, await actAs('sales', { nodes: ['shop.main'] }))
  const publisher = await enter(url, admin)
  const visitor = callerAt(url, SHOP_HOST)

  const home = await user.get('/', { accept: 'text/html' })
  expect(home.body).toContain(`${CODE}</script>`)
  for (const folder of ['', '/apps/shop/2']) {
    expect((await visitor.get(`${folder}/inline.js`)).body).toBe(CODE)
    expect((await visitor.get(`${folder}/a.js.map`)).status).toBe(folder ? 401 : 403)
    expect(await user.get(`${folder}/a.js.map`)).toMatchObject(REFUSED)
    expect((await publisher.get(`${folder}/a.js.map`)).body).toEqual(JSON.parse(MAP))
  }
  expect((await ci.call('GET', '/apps/shop/2/a.js.map')).status).toBe(200)
})
