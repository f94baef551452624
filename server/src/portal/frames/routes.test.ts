import { siteManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import {
  callerAt,
  enter,
  ORIGINS,
  PORTAL,
  SHOP_HOST,
} from '../../apps/origins/fixtures/startIsolated.ts'
import { archiveOf } from '../../apps/releases/fixtures/archiveOf.ts'
import { APP, because, startReleases } from '../../apps/releases/fixtures/startReleases.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID } from '../../fixtures/startPortal.ts'

const HTML = { accept: 'text/html' }
const SHELL = {
  'index.html': '<head></head>',
  'frame.html': '<!doctype html><script src="/_/assets/frame.js"></script>',
  'bridge.js': 'bridge()',
}

function siteOf(version: string, first = `/main-${version}.js`, ...others: string[]) {
  const scripts = [first, ...others].map((source) => `<script src="${source}"></script>`).join('')
  const manifest = siteManifest({ name: 'shop', version, entry: 'index.html' })
  const html = `<!-- built --><!DOCTYPE html><head>${scripts}</head>Site ${version}`
  return archiveOf([
    { path: 'portico.json', content: JSON.stringify(manifest) },
    { path: 'index.html', content: html },
    { path: `main-${version}.js`, content: `run(${version})` },
    { path: 'logo.svg', content: `logo ${version}` },
  ])
}

async function startSite() {
  const started = await startReleases(ORIGINS, { shellDir: folderWith(SHELL) })
  expect((await started.ci.upload(siteOf('2'))).status).toBe(200)
  const user = await started.actAs('sales', { nodes: ['shop.main'] })
  return { ...started, user, frame: await enter(started.url, user) }
}

test('a frame’s page names the shell’s files to all, and its app’s only to their holders', async () => {
  const stages = { workspace: [], app: ['run.js'], teamApp: [], isolation: [], frame: [] }
  const shellDir = folderWith({
    ...SHELL,
    'frame.html': '<head></head>',
    'preloads.json': JSON.stringify({ ...stages, libraries: {} }),
  })
  const { url, admin, actAs } = await startReleases(ORIGINS, { shellDir })
  await admin.patch(APP, { isolated: true })
  const frame = await enter(url, await actAs('sales', { nodes: ['shop.orders', 'system.users'] }))
  async function linksOf(caller, at: string) {
    const { body } = await caller.get(`/_/frame?user=${ID.sales}&at=${at}`, HTML)
    return [...body.matchAll(/href="(.*?)"/g)].map(([, href]) => href)
  }

  const ofShell = `${PORTAL}/_/run.js`
  expect(await linksOf(frame, '/shop/orders')).toEqual([ofShell, '/apps/shop/1/index.js'])
  expect(await linksOf(frame, '/shop/stock')).toEqual([ofShell])
  expect(await linksOf(frame, '/system/users')).toEqual([ofShell])
  expect(await linksOf(callerAt(url, SHOP_HOST), '/shop/orders')).toEqual([ofShell])
})

test('a site isolates its app, and is served at the root of its origin to its users only', async () => {
  const { url, admin, frame } = await startSite()
  expect(await admin.patch(APP, { isolated: false })).toMatchObject(because(409, 'always isolated'))
  expect(await admin.patch(APP, { css: '</style><script>' })).toMatchObject(because(400, 'not CSS'))
  await admin.patch(APP, { css: 'nav > a { display: none }' })

  for (const path of ['/', '/index.html', '/orders/1.5', '/metrics', `/_/frame?user=${ID.sales}`]) {
    const { body, headers } = await frame.get(path, HTML)
    expect
      .soft(body, path)
      .toMatch(
        /^<!-- built --><!DOCTYPE html><script>.*bridge\(\)<\/script><head>.*<style>nav > a .*<\/head>Site 2$/,
      )
    expect(headers['content-security-policy']).toBe(`frame-ancestors 'self' ${PORTAL}`)
  }
  for (const path of ['/missing.js', '/portico.json', '/%00']) {
    expect((await frame.get(path)).status).toBe(404)
  }

  const stranger = callerAt(url, SHOP_HOST)
  expect((await stranger.get('/main-2.js')).status).toBe(401)
  for (const page of [
    await stranger.get('/', HTML),
    await stranger.get('/main-2.js', HTML),
    await frame.get(`/_/frame?user=${ID.admin}`, HTML),
  ]) {
    expect(page.body).toMatch(/"hasEntered":false.*bridge\(\)<\/script>$/)
  }
  await admin.patch('/api/system/roles/sales0', { nodes: [] })
  expect((await frame.get('/main-2.js')).status).toBe(403)
  expect((await frame.get('/', HTML)).body).not.toContain('Site 2')
})

test('a site’s files follow each user’s release, and an open page keeps its lazy chunks', async () => {
  const { url, admin, user, frame, ci } = await startSite()
  const other = await enter(url, admin)
  const cached = { 'if-none-match': (await frame.get('/logo.svg')).headers.etag }
  expect((await frame.get('/logo.svg', cached)).status).toBe(304)

  await ci.upload(siteOf('3'), '?roles=sales0')
  expect((await frame.get('/logo.svg', cached)).body).toBe('logo 3')
  expect((await frame.get('/main-2.js')).body).toBe('run(2)')
  expect((await other.get('/', HTML)).body).toContain('Site 2')
  expect((await other.get('/main-3.js')).status).toBe(404)

  await ci.rollBack()
  expect((await frame.get('/', HTML)).body).toContain('Site 2')
  await ci.rollBack()
  expect((await frame.get('/_/frame', HTML)).body).toContain(`src="${PORTAL}/_/assets/frame.js"`)
  expect((await admin.get(APP)).body).toMatchObject({ format: 'module', isolated: true })

  await ci.promote('2', { roles: ['sales0'] })
  expect((await callerAt(url, SHOP_HOST).get('/_/frame?to=/shop', HTML)).body).toContain('bridge()')
  expect((await user.get('/api/session/page?path=/shop/any')).body).toEqual({ access: 'allowed' })
})

test('a site may be built for any folder, but must bring its scripts', async () => {
  const { url, frame, ci } = await startSite()
  await ci.upload(siteOf('3', '/admin/ui/main-3.js'))
  expect((await frame.get('/admin/ui/main-3.js')).body).toBe('run(3)')
  expect((await callerAt(url, SHOP_HOST).get('/', HTML)).body).toContain('"base":"/admin/ui"')

  await ci.upload(siteOf('4', './main-4.js'))
  expect((await frame.get('/deep/route', HTML)).body).toContain('<base href="/">')
  expect(await ci.upload(siteOf('5', '/src/main.ts'))).toMatchObject(
    because(400, '/src/main.ts, which is not in the build'),
  )
})

test('a site’s folder and scripts may have names that a URL escapes', async () => {
  const { frame, ci } = await startSite()
  const script = encodeURI('/后台/main-3.js')
  await ci.upload(siteOf('3', script))
  expect((await frame.get(script)).body).toBe('run(3)')
  expect((await ci.upload(siteOf('4', '/main%2D4.js'))).status).toBe(200)
})

test('of a site’s page, only the first 50 scripts are looked at, and a huge one is refused', async () => {
  const { ci } = await startSite()
  const absent = (count: number) => Array.from({ length: count }, (_, at) => `/absent-${at}.js`)
  expect((await ci.upload(siteOf('3', ...absent(49), '/main-3.js'))).status).toBe(200)
  expect(await ci.upload(siteOf('4', ...absent(50), '/main-4.js'))).toMatchObject(
    because(400, '/absent-0.js, which is not in the build'),
  )
  expect(await ci.upload(siteOf('5', '/'.repeat(5 * 2 ** 20)))).toMatchObject(
    because(400, 'larger than 5 MB'),
  )
})

test('a site’s page covers the routes below it, and the portal frames only apps’ origins', async () => {
  const { admin, user } = await startSite()
  const node = { type: 'page', app: 'shop', page: 'main', title: { en: 'Pay' }, path: '/shop/pay' }
  expect((await admin.post('/api/system/menus', { key: 'pay', ...node })).status).toBe(201)
  const accessTo = async (path: string) =>
    (await user.get(`/api/session/page?path=${path}`)).body.access
  expect([await accessTo('/shop/pay/7'), await accessTo('/shop/payment')]).toEqual([
    'forbidden',
    'allowed',
  ])

  await admin.patch(APP, { origin: 'https://shop.test' })
  const { headers } = await user.get('/shop', { 'sec-fetch-site': 'none' })
  expect(headers.get('content-security-policy')).toContain(
    "frame-src 'self' blob: data: https://*.apps.example.com https://shop.test;",
  )
  expect(headers.get('cross-origin-opener-policy')).toBe('same-origin-allow-popups')
})
