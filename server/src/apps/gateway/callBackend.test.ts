import { hash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { decodeJwt } from 'jose'
import { expect, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { recordedBy, trailOf } from '../../access/audit/fixtures/trail.ts'
import { answering, DOWN, SILENT } from '../../backend/fixtures/startDepot.ts'
import { LIST, SIGN_IN, startWithBackend } from '../../backend/fixtures/startWithBackend.ts'
import { clientOf } from '../../fixtures/client.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { PASSWORD } from '../../fixtures/startPortal.ts'
import { LOOPBACK, serve } from '../hosted/fixtures/serve.ts'
import { enter, PORTAL } from '../origins/fixtures/startIsolated.ts'
import { because } from '../releases/fixtures/startReleases.ts'

const API = '/api/apps/parts'
const starsFor = (token: string) => '*'.repeat(token.length)

async function start(...options: Parameters<typeof startWithBackend>) {
  const started = await startWithBackend(...options)
  await started.addMarked()
  return { ...started, ...(await started.enterOld()) }
}

test('the old front end and a moved page call the back end as the user, and writes are on record', async () => {
  const { depot, admin, user, frame, token } = await start()
  const standIn = { authorization: 'Bearer portico' }
  const whole = { code: 200, msg: 'Done', rows: [depot.data.parts[2]], total: 1 }
  expect((await frame.get(`/prod-api${LIST}?name=gas`, standIn)).body).toEqual(whole)
  expect((await user.get(`${API}${LIST}?name=gas`)).body).toEqual(whole)
  // As a picture in a stored text names it.
  expect((await user.get(`/prod-api${LIST}?name=gas`)).body).toEqual(whole)
  for (const { headers } of depot.callsTo(LIST)) {
    expect([headers.authorization, headers.cookie]).toEqual([`Bearer ${token}`, undefined])
  }
  expect((await user.get(`${API}/stock/supplier/list`)).body.code).toBe(403)

  const part = { name: 'Washer', count: 1 }
  const write = () => user.call('POST', `${API}/stock/part`, part, { origin: PORTAL })
  expect(await recordedBy(admin, write)).toMatchObject([
    { action: 'gateway.write', username: 'clerk@old', target: `POST ${API}/stock/part` },
  ])
  expect(depot.data.parts.at(-1)).toMatchObject(part)
  expect(depot.callsTo('/stock/part')[0].headers).not.toHaveProperty('origin')
})

test('a reply that holds the token or a cookie shows neither, even if it is compressed', async () => {
  const { depot, user, token } = await start()
  const cookie = 'c2Vzc2lvbi9jb29raWU+/w=='
  const headers = { 'set-cookie': `id=${cookie}`, 'x-token': token, location: `/a?token=${token}` }
  const spellings = [token, cookie, encodeURIComponent(cookie), cookie.replace('/', '\\/')]
  depot.instead['/echo'] = answering(spellings.join(), 201, headers)
  const reply = await user.get(`${API}/echo`)
  expect(reply.body).toBe(spellings.map(starsFor).join())
  expect(reply.headers.get('location')).toBe(`${API}/a?token=${starsFor(token)}`)
  expect([reply.headers.get('x-token'), reply.headers.get('set-cookie')]).toEqual([
    starsFor(token),
    null,
  ])

  for (const [encoding, compress] of Object.entries({ gzip: gzipSync, br: brotliCompressSync })) {
    depot.instead['/echo'] = (_, response) =>
      response.setHeader('content-encoding', encoding).end(compress(`"${token}"`))
    expect((await user.get(`${API}/echo`)).body).toBe(`"${starsFor(token)}"`)
    expect((await user.call('HEAD', `${API}/echo`)).status).toBe(200)
  }
  const sent = { cookie: `id=${cookie}`, 'accept-encoding': 'identity' }
  expect(depot.callsTo('/echo').at(-1).headers).toMatchObject(sent)
  depot.instead['/echo'] = answering('not compressed', 200, { 'content-encoding': 'gzip' })
  await expect(user.get(`${API}/echo`)).rejects.toThrow()
})

test('a reply in an encoding that the portal cannot read is refused', async () => {
  const { depot, user, token, log } = await start()
  for (const encoding of ['zstd', 'x-gzip', 'gzip, br']) {
    depot.instead['/echo'] = answering(token, 200, { 'content-encoding': encoding })
    expect(await user.get(`${API}/echo`)).toMatchObject(because(502, 'cannot understand'))
    await expect.poll(() => log.join()).toContain(`“${encoding}” cannot be masked`)
  }
  for (const encoding of ['Identity', 'UTF-8']) {
    depot.instead['/echo'] = answering(token, 200, { 'content-encoding': encoding })
    expect((await user.get(`${API}/echo`)).body).toBe(starsFor(token))
  }
})

test('the token goes to no address that a reply or an app names', async () => {
  const { depot, portal, visitor, admin, user, id, addRole } = await start({ appOrigins: LOOPBACK })
  const heard = vi.fn(answering({ code: 200 }))
  const { origin: elsewhere } = await serve(heard)
  const redirect = answering('', 307, { location: `${elsewhere}/taken` })

  await portal.setApiUrl('parts', elsewhere)
  expect((await user.get(API + LIST)).body.total).toBe(5)
  depot.instead[LIST] = redirect
  expect((await user.get(API + LIST)).status).toBe(307)
  for (const path of ['/getInfo', '/login']) {
    depot.instead[path] = redirect
    const reply = await visitor.post(SIGN_IN, { username: 'clerk', password: PASSWORD })
    expect(reply).toMatchObject(because(502, 'cannot understand'))
  }
  expect(heard).not.toHaveBeenCalled()

  // An app that is not marked gets the portal's word for who is calling.
  await portal.setApiUrl('shop', elsewhere)
  await addRole('buyer', { nodes: ['shop.orders'] })
  await admin.patch(`/api/system/users/${id}`, { roles: ['buyer'] })
  await user.get('/api/apps/shop/orders')
  const { authorization } = heard.mock.lastCall[0].headers
  expect(decodeJwt(authorization.slice(7))).toMatchObject({ aud: 'shop', sub: String(id) })
})

test('the back end’s sign-in is closed, however it is spelled', async () => {
  const { depot, frame } = await start()
  const spellings = [
    ...['/login', '/login/', '//login', '/LOGIN', '/login?a=b', '/login.json', '/%6cogin'],
    ...['/login;a=b', '/;a/login', '/login%20', '/login%00.png', '/%2flogin', '/%256cogin'],
    ...['/a/../login', '/./login', '/a/..;/login', '/a/%2e%2e/login', '/a/%252e%252e/login'],
    ...['/login%3fa', '/login%23', '/%255clogin', '/log%C4%B1n', '/login%3ba'],
  ]
  for (const path of spellings) {
    for (const base of ['/prod-api', '/api/apps/old']) {
      const { status } = await frame.post(base + path, { username: 'admin', password: PASSWORD })
      expect([400, 403], base + path).toContain(status)
    }
  }
  expect(await frame.get('/prod-api/login')).toMatchObject(because(403, 'does not pass /login'))
  expect(depot.calls.filter(({ method }) => method === 'POST')).toHaveLength(1)

  for (const path of ['/logins', '/monitor/login', '/login/history']) {
    await frame.get(`/prod-api${path}`)
    expect(depot.callsTo(path)).toHaveLength(1)
  }
})

test('an expiry inside HTTP 200 asks for a sign-in, on a download too', async () => {
  // With no look after a use, which could find the expiry first.
  const { depot, admin, user, frame, enterOld } = await start({ backend: { beatMs: 1e6 } })
  const download = (caller: typeof frame) => caller.post('/prod-api/stock/part/export', {})
  expect((await download(frame)).body).toContain('Gasket')
  depot.instead['/stock/kiosk'] = answering({ code: 401, msg: 'Unlock the kiosk' })
  expect(await user.get(`${API}/stock/kiosk`)).toMatchObject({ status: 200, body: { code: 401 } })

  const second = await enterOld()
  depot.data.tokens.clear()
  expect(await download(frame)).toMatchObject({
    ...because(401, 'has expired'),
    headers: { [SIGN_IN_HEADER]: 'required' },
  })
  expect((await second.user.get(API + LIST)).headers.get(SIGN_IN_HEADER)).toBe('required')
  expect((await user.get('/api/session')).status).toBe(401)
  const expiries = (await trailOf(admin)).filter(({ action }) => action === 'session.expire')
  expect(expiries).toMatchObject([{ username: 'clerk@old' }, { username: 'clerk@old' }])
})

test('a call that finds the back end down, slow or garbled says so, and keeps the session', async () => {
  const { depot, user, addReplica } = await start()
  depot.instead[LIST] = DOWN
  expect(await user.get(API + LIST)).toMatchObject(because(502, 'back end cannot be reached'))
  depot.instead[LIST] = ({ socket }) => socket.end('+OK\r\n')
  expect(await user.get(API + LIST)).toMatchObject(because(502, 'cannot understand'))
  // A proxy in front of it.
  depot.instead[LIST] = answering('<h1>Bad Gateway</h1>', 502)
  expect(await user.get(API + LIST)).toMatchObject(because(502, 'back end cannot be reached'))
  depot.instead[LIST] = answering({ msg: 'Stocktaking' }, 503)
  expect(await user.get(API + LIST)).toMatchObject({ status: 503, body: { msg: 'Stocktaking' } })
  const json = { 'content-type': 'application/json' }
  depot.instead[LIST] = ({ socket }, response) =>
    response.writeHead(200, json).write('{"code', () => socket.destroy())
  expect(await user.get(API + LIST)).toMatchObject(because(502, 'cannot understand'))

  const hasty = clientOf(await addReplica({ gatewayTimeoutMs: 20 }), user.cookie)
  for (const slow of [SILENT, (_, response) => response.writeHead(200, json).write('{')]) {
    depot.instead[LIST] = slow
    expect(await hasty.get(API + LIST)).toMatchObject(because(504, 'back end took too long'))
  }
  depot.instead[LIST] = undefined
  expect((await user.get(API + LIST)).body.total).toBe(5)
})

test('uploads, downloads and JSON of every size pass unchanged', async () => {
  const { depot, user } = await start()
  depot.instead['/mirror'] = async (request, response) =>
    response.setHeader('content-type', request.headers['content-type']).end(await buffer(request))
  const ofSize = (size: number) => [Buffer.alloc(size, '1'), 'application/json'] as const
  const file = [randomBytes(3e6), 'multipart/form-data; boundary=a'] as const

  for (const [body, type] of [file, ...[0, 1, 4095, 4096, 4097, 300_000].map(ofSize)]) {
    const init = { method: 'POST', body, headers: { 'content-type': type } }
    const back = await (await user.request(`${API}/mirror`, init)).bytes()
    expect(hash('sha256', back), `${body.length} bytes`).toBe(hash('sha256', body))
  }
})

test('a WebSocket gets the token and never shows it, and ends with the session', async () => {
  const { url, depot, user, token } = await start()
  const sockets = new WebSocketServer({ server: depot.server, perMessageDeflate: { threshold: 0 } })
  sockets.on('connection', (socket, { headers }) => {
    socket.send(headers.authorization)
    socket.on('message', (data) => (socket.send(data), data.length > 100 && socket.terminate()))
  })
  async function connect() {
    const socket = new WebSocket(`${url}${API}/live`, { headers: { cookie: user.cookie } })
    expect(String((await once(socket, 'message'))[0])).toBe(`Bearer ${starsFor(token)}`)
    return socket
  }

  const socket = await connect()
  socket.send(token.slice(0, 2))
  expect(String((await once(socket, 'message'))[0])).toBe(token.slice(0, 2))
  const dropped = await connect()
  dropped.send('x'.repeat(200))
  await once(dropped, 'close')
  await Promise.all([once(socket, 'close'), user.delete('/api/session')])
})

test('the portal’s admin and API tokens get nothing of the back end’s', async () => {
  const { depot, visitor, admin, user, id } = await start()
  await admin.patch(`/api/system/users/${id}`, { roles: ['admin'] })
  const { body } = await user.post('/api/system/api-tokens', { name: 'A script', days: 7 })
  const bearer = { authorization: `Bearer ${body.token}` }

  for (const path of [API + LIST, `/prod-api${LIST}`, '/apps/parts/1/index.js']) {
    expect((await admin.get(path)).status).toBe(403)
    expect((await visitor.get(path, bearer)).status).toBe(403)
  }
  expect((await visitor.get('/api/system/users', bearer)).status).toBe(200)
  expect(depot.callsTo(LIST)).toEqual([])
})

test('its own pages run on the old front end’s origin, and are only data anywhere else', async () => {
  const shellDir = folderWith({ 'index.html': '<head></head>' })
  const { url, depot, admin, user, frame } = await start({}, { shellDir })
  const policy = "script-src 'self'; frame-ancestors 'none'"
  depot.instead['/docs'] = answering('<p>Docs', 200, { 'content-security-policy': policy })
  depot.instead['/docs.js'] = answering('run()', 200, { 'content-type': 'text/javascript' })
  expect((await frame.get('/prod-api/docs')).headers['content-security-policy']).toBe(
    `script-src 'self';, frame-ancestors 'self' ${PORTAL}`,
  )
  expect((await frame.get('/prod-api/docs.js')).headers['content-type']).toBe('text/javascript')
  expect((await frame.get('/v3/api-docs?all')).headers.location).toMatch(
    '/api/apps/old/v3/api-docs?all',
  )
  expect((await frame.get('/assets/gone.js')).status).toBe(404)

  for (const path of ['/prod-api', '/api/apps/old', API]) {
    const { headers } = await user.get(`${path}/docs`)
    expect(headers.get('content-security-policy')).toMatch(/^sandbox/)
    expect((await user.get(`${path}/docs.js`)).headers.get('content-type')).toBe('text/plain')
  }
  await admin.patch('/api/system/apps/parts', { isolated: true })
  const moved = await enter(url, user, 'parts')
  expect((await moved.get('/prod-api/docs')).headers['content-security-policy']).toMatch(/^sandbox/)
})

test('on the portal’s origin, the old API answers only beside a moved page, and its files never', async () => {
  const { addMarked, signInThere } = await startWithBackend()
  const clerk = await signInThere('clerk')
  expect((await clerk.get(`/prod-api${LIST}`)).status).toBe(403)
  await addMarked()
  expect((await clerk.get(`/prod-api${LIST}`)).status).toBe(200)
  expect((await clerk.get('/apps/old/1/index.html')).status).toBe(403)
})

test('the back end has rules of its own, so those from before an app was marked close nothing', async () => {
  const { depot, admin, signInThere } = await startWithBackend()
  const apiRules = [{ method: 'GET', path: '/orders' }]
  expect((await admin.patch('/api/system/menus/shop.orders', { apiRules })).status).toBe(200)
  await admin.patch('/api/system/apps/shop', { backend: true })
  depot.data.menu.push({ title: 'Orders', path: '/shop/orders' })
  expect((await (await signInThere('clerk')).get(`/api/apps/shop${LIST}`)).body.total).toBe(5)
})
