import { once } from 'node:events'
import { request, type RequestListener, type ServerResponse } from 'node:http'
import { SIGN_IN_HEADER, siteManifest, USER_HEADER, type OpenPage } from '@portico/shared/contract'
import { expect, onTestFinished, test, vi } from 'vitest'
import { addCode, recordedBy } from '../../access/audit/fixtures/trail.ts'
import { apply, exportOf } from '../../admin/configFile/fixtures/calls.ts'
import { VISITORS_SHARE } from '../../apps/gateway/openCalls.ts'
import { VISITORS } from '../../apps/gateway/visitors.ts'
import { LOOPBACK, serve } from '../../apps/hosted/fixtures/serve.ts'
import { callerAt, enter, ORIGINS, SHOP_HOST } from '../../apps/origins/fixtures/startIsolated.ts'
import {
  APP,
  because,
  releaseOf,
  startReleases,
} from '../../apps/releases/fixtures/startReleases.ts'
import { refusal } from '../../fixtures/client.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID } from '../../fixtures/startPortal.ts'

const API = '/api/apps/shop'
const MENUS = '/api/system/menus'
const SIGN_UP: OpenPage = {
  path: '/shop/stock',
  link: { en: 'Join' },
  calls: [
    { method: 'POST', path: '/sign-ups' },
    { method: 'GET', path: '/help/:topic' },
  ],
}

const echo: RequestListener = ({ url, headers }, response) => {
  response.setHeader('content-type', 'application/json')
  response.end(JSON.stringify({ url, token: headers.authorization ?? null }))
}

/** An isolated shop, whose live release 2 declares an open page that nobody has approved yet. */
async function startDeclared(handle = echo) {
  const service = await serve(handle)
  const shellDir = folderWith({ 'index.html': 'shell', 'frame.html': 'frame', 'bridge.js': '' })
  const settings = { ...ORIGINS, appOrigins: LOOPBACK, trustedProxies: ['127.0.0.1'] }
  const started = await startReleases(settings, { shellDir })
  const { admin, ci, visitor, url } = started
  await admin.patch(APP, { isolated: true, apiUrl: service.origin, props: { key: 'for users' } })
  expect((await ci.upload(releaseOf('2', { openPages: [SIGN_UP] }))).status).toBe(200)
  return {
    ...started,
    service: service.server,
    frame: callerAt(url, SHOP_HOST),
    listed: async () => (await visitor.get('/api/portal')).body.openPages,
  }
}

async function startOpen(handle = echo) {
  const started = await startDeclared(handle)
  expect((await started.admin.patch(APP, { openPages: [SIGN_UP] })).status).toBe(200)
  return started
}

test('a page is open only while it is approved, enabled, and of an isolated app', async () => {
  const { admin, visitor, frame, listed } = await startDeclared()
  const reach = async () => [
    (await listed()).length,
    (await visitor.get('/api/open-apps/shop')).status,
    (await frame.get('/apps/shop/2/index.js')).status,
    (await frame.post(`${API}/sign-ups`, {})).status,
  ]
  const [open, closed] = [
    [1, 200, 200, 200],
    [0, 404, 401, 401],
  ]
  expect((await admin.get(APP)).body).toMatchObject({ openPages: [], declaredOpenPages: [SIGN_UP] })
  expect(await reach()).toEqual(closed)

  for (const [change, expected, target = APP] of [
    [{ openPages: [SIGN_UP] }, open],
    [{ enabled: false }, closed, `${MENUS}/shop`],
    [{ enabled: true }, open, `${MENUS}/shop`],
    [{ enabled: false }, open, `${MENUS}/shop.orders`],
    [{ enabled: false, path: '/shop/moved' }, closed, `${MENUS}/shop.stock`],
    [{ enabled: true }, open, `${MENUS}/shop.stock`],
    [{ enabled: false }, closed],
    [{ enabled: true }, open],
    [{ openPages: [] }, closed],
    [{ openPages: [SIGN_UP] }, open],
    [{ isolated: false }, [0, 404, 404, 404]],
    [{ isolated: true }, closed],
  ] as const) {
    expect((await admin.patch(target, change)).status).toBe(200)
    expect([change, await reach()]).toEqual([change, expected])
  }
})

test('only an admin approves, by any route, and each change is audited and exported', async () => {
  const { admin, actAs, ci } = await startDeclared()
  const codes = ['list', 'add', 'edit'].map((action) => `system:app:${action}`)
  const nodes = []
  for (const code of codes) nodes.push(await addCode(admin, code))
  const engineer = await actAs('sales', { nodes })
  const approval = { openPages: [SIGN_UP] }
  const other = { name: 'other', isolated: true }

  expect(await engineer.patch(APP, approval)).toMatchObject(refusal(403, 'openPages'))
  expect((await ci.call('PATCH', APP, approval)).status).toBe(401)
  expect(await apply(engineer, { apps: [{ name: 'shop', ...approval }] })).toMatchObject(
    because(403, 'Only an admin can approve'),
  )
  for (const field of [{ openPages: [{ path: '/other' }] }, { origin: 'https://o.example.com' }]) {
    const reply = await engineer.post('/api/system/apps', { ...other, ...field })
    expect(reply).toMatchObject(refusal(403, Object.keys(field).join()))
  }

  expect(await recordedBy(admin, () => admin.patch(APP, approval))).toMatchObject([
    { username: 'admin', target: 'shop', before: { openPages: [] }, after: approval },
  ])
  const { apps } = await exportOf(admin)
  expect(apps).toContainEqual(expect.objectContaining(approval))
  // Whoever may edit the app can leave an approval as it is, or withdraw it.
  expect((await apply(engineer, { apps })).status).toBe(200)
  expect((await engineer.patch(APP, { openPages: [] })).body.openPages).toEqual([])
  await apply(admin, { apps })
  expect((await admin.get(APP)).body).toMatchObject(approval)
})

test('a faulty declaration or approval is refused with its cause', async () => {
  const { admin, ci } = await startDeclared()
  for (const [openPages, cause] of [
    [[{ path: '/system/users' }], 'is not under /shop'],
    [[{ path: '/shop/a/:id', link: { en: 'A' } }], 'cannot link to a path with parameters'],
    [[SIGN_UP, SIGN_UP], 'the same path'],
    [[{ ...SIGN_UP, calls: [{ method: 'GET', path: '/../x' }] }], 'calls.0.path'],
  ] as const) {
    expect(await ci.upload(releaseOf('3', { openPages }))).toMatchObject(because(400, cause))
    expect(await admin.patch(APP, { openPages })).toMatchObject(because(400, cause))
  }
  const absent = releaseOf('3', { openPages: [{ path: '/shop/absent' }] })
  expect(await ci.upload(absent)).toMatchObject(because(400, 'none of the app’s pages'))
  expect(await admin.patch(APP, { isolated: false, openPages: [SIGN_UP] })).toMatchObject(
    because(409, 'Only an isolated app'),
  )
})

test('a release can narrow what is open, and cannot widen it or reword a link', async () => {
  const { admin, ci, frame, listed, visitor } = await startOpen()
  const calls = [SIGN_UP.calls[0], { method: '*', path: '/*' }]
  const wider = [{ ...SIGN_UP, link: { en: 'Sign in here' }, calls }, { path: '/shop/orders' }]
  await ci.upload(releaseOf('3', { openPages: wider }))
  // An admin who read release 2 approves that, however late.
  await admin.patch(APP, { openPages: [SIGN_UP] })

  expect(await listed()).toEqual([{ path: '/shop/stock', link: { en: 'Join' } }])
  const { release, pages } = (await visitor.get('/api/open-apps/shop')).body
  expect(pages).toEqual([{ path: '/shop/stock', page: 'stock', title: { en: 'stock' } }])
  expect([release.version, release.props]).toEqual(['3', {}])
  expect((await frame.post(`${API}/sign-ups`, {})).status).toBe(200)
  for (const path of ['/orders', '/help/a']) expect((await frame.get(API + path)).status).toBe(401)

  await ci.upload(releaseOf('4', { openPages: [{ path: '/shop/stock' }] }))
  expect(await listed()).toEqual([{ path: '/shop/stock' }])
  expect((await frame.post(`${API}/sign-ups`, {})).status).toBe(401)
  await ci.upload(releaseOf('5'))
  expect(await listed()).toEqual([])
  expect((await frame.get('/apps/shop/5/index.js')).status).toBe(401)
})

test('visitors get the live release’s files, on the app’s origin, and no others', async () => {
  const { ci, frame, visitor, admin } = await startOpen()
  await ci.upload(releaseOf('held', { openPages: [SIGN_UP] }), '?hold=true')
  await ci.upload(releaseOf('staged', { openPages: [SIGN_UP] }), '?percent=99')
  const statuses = []
  for (const version of ['2', '1', 'held', 'staged']) {
    statuses.push((await frame.get(`/apps/shop/${version}/index.js`)).status)
  }
  expect(statuses).toEqual([200, 401, 401, 401])

  await admin.patch(APP, { lookups: true })
  expect((await frame.get('/api/directory/shop/users?search=a')).status).toBe(401)
  for (const path of ['/apps/shop/2/index.js', `${API}/help/a`]) {
    expect((await visitor.get(path)).status).toBe(401)
    expect((await admin.get(path)).status).toBe(403)
  }
})

test('so it is with a site’s page and files', async () => {
  const { ci, frame, admin } = await startOpen()
  const site = { format: 'site', entry: 'index.html', widgets: [], openPages: [SIGN_UP] }
  for (const [version, query] of [
    ['old'],
    ['live'],
    ['held', '?hold=true'],
    ['staged', '?percent=99'],
  ]) {
    const files = ['index.html', `${version}.js`].map((path) => ({
      path,
      content: `<p>${version}`,
    }))
    expect((await ci.upload(releaseOf(version, site, ...files), query)).status).toBe(200)
  }
  const page = async () => (await frame.get('/_/frame?user=visitor')).body
  expect(await page()).toContain('<p>live')
  expect((await frame.get('/live.js')).body).toBe('<p>live')
  for (const version of ['old', 'held', 'staged']) {
    expect((await frame.get(`/${version}.js`)).status).toBe(401)
  }
  // A user's frame has to fetch its cookie first, or it would run as a visitor's.
  expect((await frame.get(`/_/frame?user=${ID.admin}`)).body).not.toContain('<p>')

  await admin.patch(APP, { openPages: [] })
  expect(await page()).not.toContain('<p>')
  expect((await frame.get('/live.js')).status).toBe(401)
})

test('a site’s open route closes with the page that covers it', async () => {
  const { ci, admin, listed } = await startOpen()
  const openPages = ['/shop/join/*', '/shop/help'].map((path) => ({ path, calls: [] }))
  const site = { ...siteManifest({ name: 'shop', version: '3', entry: 'index.html' }), openPages }
  await ci.upload(releaseOf('3', site, { path: 'index.html', content: '' }))
  await admin.patch(APP, { openPages })
  const join = { type: 'page', app: 'shop', page: 'main', path: '/shop/join' }
  await admin.post(MENUS, { ...join, key: 'join', title: { en: 'Join' }, enabled: false })
  expect(await listed()).toEqual([{ path: '/shop/help' }])

  await admin.patch(`${MENUS}/join`, { enabled: true })
  await admin.patch(`${MENUS}/shop.main`, { enabled: false })
  expect(await listed()).toEqual([{ path: '/shop/join/*' }])
})

test('the gateway passes only listed calls, with no identity and under its other rules', async () => {
  const { admin, frame } = await startOpen()
  const forged = { authorization: 'Bearer forged' }
  const entries = await recordedBy(admin, async () => {
    const { body } = await frame.post(`${API}/sign-ups?a=1`, {}, forged)
    expect(body).toEqual({ url: '/sign-ups?a=1', token: null })
  })
  expect(entries).toEqual([])

  const socket = { connection: 'upgrade', upgrade: 'websocket' }
  const replies = {
    method: await frame.get(`${API}/sign-ups`),
    below: await frame.post(`${API}/sign-ups/1`, {}),
    socket: await frame.get(`${API}/help/a`, socket),
    climbs: await frame.get(`${API}/help/%2e%2e`),
    ambiguous: await frame.get(`${API}/help/a%00`),
    inQuery: await frame.post(`${API}/sign-ups?_method=DELETE`, {}),
    inBody: await frame.post(`${API}/sign-ups`, { _method: 'delete' }),
    foreign: await frame.post(`${API}/sign-ups`, {}, { 'sec-fetch-site': 'cross-site' }),
    large: await frame.post(`${API}/sign-ups`, {}, { 'content-length': 11 * 2 ** 20 }),
    unmeasured: await frame.post(`${API}/sign-ups`, {}, { 'transfer-encoding': 'chunked' }),
  }
  expect(replies).toMatchObject({
    method: { status: 401 },
    below: { status: 401 },
    socket: { status: 401 },
    climbs: { status: 400 },
    ambiguous: { status: 400 },
    inQuery: { status: 403 },
    inBody: { status: 403 },
    foreign: { status: 403 },
    large: { status: 413 },
    unmeasured: { status: 413 },
  })

  const apiRules = [{ method: 'GET', path: '/help/internal' }]
  await admin.patch('/api/system/menus/shop.orders', { apiRules })
  expect((await frame.get(`${API}/help/a`)).status).toBe(200)
  for (const topic of ['internal', 'INTERNAL', 'internal.json']) {
    expect((await frame.get(`${API}/help/${topic}`)).status).toBe(401)
  }
})

test('a user keeps their identity where they may call, and is a visitor where they may not', async () => {
  const { admin, actAs, url } = await startOpen()
  const user = await actAs('sales', { nodes: ['shop.orders'] })
  const frame = await enter(url, user)
  const signUp = (headers = {}) => frame.post(`${API}/sign-ups`, {}, headers)
  expect((await signUp()).body.token).toMatch(/^Bearer /)

  const apiRules = [{ method: 'GET', path: '/orders' }]
  await admin.patch('/api/system/menus/shop.orders', { apiRules })
  expect((await signUp()).body.token).toBeNull()

  await user.delete('/api/session')
  expect((await signUp()).body.token).toBeNull()
  expect((await signUp({ [USER_HEADER]: ID.sales })).headers).toHaveProperty(SIGN_IN_HEADER)
})

test('visitors’ calls are limited for each address and in all, and users’ are not', async () => {
  const { frame, admin, url } = await startOpen()
  const limits = { ...VISITORS }
  Object.assign(VISITORS, { callsPerAddress: 2, calls: 5 })
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() })
  onTestFinished(() => void (vi.useRealTimers(), Object.assign(VISITORS, limits)))
  const from = (address: string) => frame.get(`${API}/help/a`, { 'x-forwarded-for': address })
  async function statusesOf(...addresses: string[]) {
    const statuses = []
    for (const address of addresses) statuses.push((await from(address)).status)
    return statuses
  }

  const subscriber = [1, 2, 3, 4].map((last) => `2001:db8::${last}`)
  expect(await statusesOf(...subscriber)).toEqual([200, 200, 429, 429])
  const others = [1, 2, 3, 4].map((last) => `192.0.2.${last}`)
  expect(await statusesOf(...others)).toEqual([200, 200, 200, 429])
  expect((await from('192.0.2.9')).headers['retry-after']).toBe('60')
  expect((await (await enter(url, admin)).get(`${API}/help/a`)).status).toBe(200)

  vi.setSystemTime(Date.now() + 60_000)
  expect(await statusesOf(...subscriber)).toEqual([200, 200, 429, 429])
})

test('one address holds few calls open, and they end with the approval or the session', async () => {
  const held = new Set<ServerResponse>()
  const { admin, actAs, frame, url } = await startOpen(({ url }, response) => {
    if (url === '/help/quick') return response.end()
    held.add(response.on('close', () => held.delete(response)))
    response.write('first')
  })
  async function hold(cookie = '') {
    const call = request(`${url}${API}/help/slow`, { headers: { host: SHOP_HOST, cookie } })
    const [reply] = await once(call.end(), 'response')
    reply.on('error', () => {}).resume()
  }

  // It began with the user's token, so it must not go on as a visitor's.
  const user = await actAs('sales', { nodes: ['shop.orders'] })
  await hold((await enter(url, user)).cookie)
  for (let count = 0; count < VISITORS_SHARE; count++) await hold()
  await user.delete('/api/session')
  await expect.poll(() => held.size).toBe(VISITORS_SHARE)

  expect((await frame.get(`${API}/help/quick`)).status).toBe(429)
  const elsewhere = { 'x-forwarded-for': '192.0.2.1' }
  expect((await frame.get(`${API}/help/quick`, elsewhere)).status).toBe(200)
  await admin.patch(APP, { openPages: [] })
  await expect.poll(() => held.size).toBe(0)
})
