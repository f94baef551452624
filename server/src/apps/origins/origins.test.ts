import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { reservePort } from '../../../../scripts/programs/reservePort.ts'
import { fakeClock } from '../../auth/signIn/fixtures/fakeClock.ts'
import { buildOf, ENTRY_CODE, page, SHOP } from '../../fixtures/builds.ts'
import { clientOf } from '../../fixtures/client.ts'
import { startGateway } from '../gateway/fixtures/startGateway.ts'
import { because } from '../releases/fixtures/startReleases.ts'
import {
  callerAt,
  enter,
  ORIGINS,
  PORTAL,
  SHOP_HOST,
  startIsolated,
  ticketOf,
} from './fixtures/startIsolated.ts'

const FILE = '/apps/shop/1/index.js'
const CALL = '/api/apps/shop/orders'
const BLOG = { ...SHOP, name: 'blog', pages: [page('/blog/posts', 'blog:post')], widgets: [] }

test('an app’s origin has its files and its gateway, for as long as the session and the grant', async () => {
  const { url, user, admin } = await startIsolated()
  const [{ isolation, preloads }] = (await user.session()).apps
  expect([isolation, preloads]).toEqual([
    { origin: `https://${SHOP_HOST}`, prefixes: [] },
    undefined,
  ])

  const stranger = callerAt(url, SHOP_HOST)
  expect(await stranger.get(FILE)).toMatchObject({
    status: 401,
    headers: { [SIGN_IN_HEADER]: 'required' },
  })
  const frame = await enter(url, user)
  expect(frame.setCookie).toMatch(/^__Host-.*; HttpOnly; Secure; Partitioned; SameSite=None$/)
  expect((await enter(url, user)).cookie).toBe(frame.cookie)
  expect((await frame.get(FILE)).body).toBe(ENTRY_CODE)

  const { body, headers } = await frame.get(CALL, {
    authorization: 'Bearer the-sites-own',
    'sec-fetch-site': 'same-origin',
  })
  expect(body).toMatchObject({
    url: '/v1/orders',
    headers: { authorization: expect.stringMatching(/^Bearer ey/) },
  })
  expect(body.headers.cookie).toBeUndefined()
  expect(headers).toMatchObject({
    'content-security-policy': expect.stringContaining(`frame-ancestors 'self' ${PORTAL}`),
    'cross-origin-resource-policy': 'same-origin',
  })
  const file = await frame.get(FILE, { 'sec-fetch-site': 'same-origin' })
  expect(file.headers['origin-agent-cluster']).toBe('?1')

  await admin.patch('/api/system/roles/sales0', { nodes: [] })
  expect((await frame.get(FILE)).status).toBe(403)
  expect((await user.post('/api/app-tickets/shop', {})).status).toBe(403)
  await user.delete('/api/session')
  expect((await frame.get(CALL)).status).toBe(401)
})

test('an app’s origin has nothing else, even for an admin with every cookie', async () => {
  const { url, admin, portal } = await startIsolated()
  await portal.publish(buildOf(BLOG))
  const { cookie } = await enter(url, admin)
  const frame = callerAt(url, SHOP_HOST, `${cookie}; ${admin.cookie}`)
  const {
    body: { token },
  } = await admin.post('/api/system/api-tokens', { name: 'script' })

  for (const path of [
    '/api/system/users',
    '/api/session',
    '/api/portal',
    '/api/events',
    '/metrics',
    '/api/apps/blog/posts',
    '/apps/blog/1/index.js',
    '/api/directory/blog/users',
    '/api/gate/shop',
    '/api/app-tickets/blog?to=/',
    'https://portal.example.com/api/system/users',
  ]) {
    const { status } = await frame.get(path, { authorization: `Bearer ${token}` })
    expect.soft(status, path).toBe(404)
  }
  expect((await frame.get(FILE, { 'service-worker': 'script' })).status).toBe(403)
  expect((await callerAt(url, SHOP_HOST, admin.cookie).get(FILE)).status).toBe(401)
  expect(
    (await callerAt(url, SHOP_HOST).get(FILE, { authorization: `Bearer ${token}` })).status,
  ).toBe(401)
  for (const host of ['blog.apps.example.com', 'none.apps.example.com']) {
    expect((await callerAt(url, host, admin.cookie).get('/api/session')).status).toBe(404)
    expect(await callerAt(url, host).get('/_/session')).toMatchObject(because(404, 'none has it'))
  }
})

test('the portal’s origin refuses an isolated app to a browser, and not to a script', async () => {
  const { url, admin } = await startIsolated()
  const {
    body: { token },
  } = await admin.post('/api/system/api-tokens', { name: 'script' })
  for (const path of [FILE, CALL, '/api/gate/shop']) {
    expect(await admin.get(path)).toMatchObject(because(403, 'only on its own origin'))
  }
  expect((await clientOf(url).get(CALL, { authorization: `Bearer ${token}` })).status).toBe(200)
  expect((await admin.post('/_/session', { ticket: await ticketOf(admin) })).status).toBe(404)
})

test('a ticket works once, for a minute, on its own app’s origin, and so does its cookie', async () => {
  const { url, admin, portal } = await startIsolated()
  await portal.publish(buildOf(BLOG))
  expect(await admin.post('/api/app-tickets/blog', {})).toMatchObject(
    because(409, 'no longer isolated'),
  )
  await admin.patch('/api/system/apps/blog', { isolated: true })
  const exchange = async (ticket: string) =>
    (await callerAt(url, SHOP_HOST).post('/_/session', { ticket })).status

  const [once, late] = [await ticketOf(admin), await ticketOf(admin)]
  expect([await exchange(once), await exchange(once)]).toEqual([204, 400])
  expect([await exchange(await ticketOf(admin, 'blog')), await exchange('made up')]).toEqual([
    400, 400,
  ])

  const [name] = (await enter(url, admin)).cookie.split('=')
  const [, value] = (await enter(url, admin, 'blog')).cookie.split('=')
  for (const forged of [value, value.split('.')[0]]) {
    expect((await callerAt(url, SHOP_HOST, `${name}=${forged}`).get(FILE)).status).toBe(401)
  }

  fakeClock()(1.1)
  expect(await exchange(late)).toBe(400)
})

test('a window with no cookie goes by the portal for a pass, which opens that URL once', async () => {
  const { url, user } = await startIsolated()
  const window = callerAt(url, SHOP_HOST)
  const first = await window.get(`${CALL}?id=1`, { 'sec-fetch-dest': 'document' })
  expect(first.headers.location).toMatch(`${PORTAL}/api/app-tickets/shop?`)
  const nextPass = async () =>
    (await user.get(first.headers.location.slice(PORTAL.length))).headers
      .get('location')
      .slice(`https://${SHOP_HOST}`.length)

  const pass = await nextPass()
  const opened = await window.get(pass)
  expect([opened.body.url, opened.headers['set-cookie']]).toEqual(['/v1/orders?id=1', undefined])
  expect((await window.get(pass)).status).toBe(401)
  expect((await window.get((await nextPass()).replace('id=1', 'id=2'))).status).toBe(401)
  expect((await window.post(await nextPass(), {})).status).toBe(401)
  expect(
    (await window.post('/_/session', { ticket: (await nextPass()).split('pass=')[1] })).status,
  ).toBe(400)
})

test('neither origin answers another’s page, except to open a window', async () => {
  const { url, admin } = await startIsolated()
  const frame = await enter(url, admin)
  const sibling = { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'script' }

  for (const [client, path] of [
    [frame, FILE],
    [frame, CALL],
    [admin, '/api/system/users'],
  ] as const) {
    for (const headers of [
      sibling,
      { ...sibling, 'sec-fetch-dest': 'iframe' },
      { origin: 'http://blog.apps.example.com' },
    ]) {
      expect
        .soft(await client.get(path, headers), path)
        .toMatchObject(because(403, 'another origin'))
    }
    expect((await client.get(path, { ...sibling, 'sec-fetch-dest': 'document' })).status).toBe(200)
  }
  expect((await frame.post(CALL, {}, { origin: PORTAL })).status).toBe(403)
  expect((await admin.get('/api/session')).headers.get('cross-origin-resource-policy')).toBe(
    'same-origin',
  )
  expect((await admin.get('/.well-known/jwks.json', sibling)).status).toBe(200)
})

test('`Host` counts before a header that a script could have sent', async () => {
  const { url, admin } = await startIsolated({ ...ORIGINS, trustedProxies: ['127.0.0.1'] })
  const { cookie } = await enter(url, admin)
  const cookies = `${cookie}; ${admin.cookie}`
  const asPortal = { 'x-forwarded-host': 'portal.example.com' }
  expect((await callerAt(url, SHOP_HOST, cookies).get('/api/session', asPortal)).status).toBe(404)
  const behindProxy = callerAt(url, 'replica:8080', cookies)
  expect((await behindProxy.get(FILE, { 'x-forwarded-host': `${SHOP_HOST}:443` })).status).toBe(200)
  expect((await behindProxy.get('/api/session', asPortal)).status).toBe(200)
})

test('the server listens on an origin’s second port, which never becomes the portal', async () => {
  const { url, admin } = await startGateway()
  const host = `127.0.0.1:${await reservePort()}`
  const origin = `http://${host}`
  expect((await admin.patch('/api/system/apps/shop', { isolated: true, origin })).body.url).toBe(
    origin,
  )
  await expect.poll(async () => (await fetch(origin + FILE)).status).toBe(401)

  const frame = await enter(origin, admin, 'shop', host)
  expect(frame.setCookie).toMatch(/; HttpOnly; SameSite=Lax$/)
  expect((await frame.get(CALL)).status).toBe(200)
  expect((await callerAt(origin, 'intranet', admin.cookie).get('/api/session')).status).toBe(404)
  expect(
    await admin.call(
      'POST',
      '/api/app-tickets/shop',
      {},
      { origin: 'http://intranet', 'sec-fetch-site': 'same-origin' },
    ),
  ).toMatchObject(because(409, 'set PORTICO_PUBLIC_URL'))

  // A proxy may go on serving that port, and a frame that is still open sends the portal's cookie.
  await admin.delete('/api/system/apps/shop')
  await expect(frame.get(CALL)).rejects.toThrow('ECONNREFUSED')
  expect((await callerAt(url, host, admin.cookie).get('/api/session')).status).toBe(404)
})

test('`apiPath` leads to the gateway', async () => {
  const { url, user, admin } = await startIsolated()
  await admin.patch('/api/system/apps/shop', { apiPath: '/api' })
  const frame = await enter(url, user)
  for (const [path, reached] of [
    ['/api/system/users?a=1', '/v1/system/users?a=1'],
    ['/api?a=1', '/v1/?a=1'],
    [CALL, '/v1/orders'],
  ]) {
    expect((await frame.get(path)).body.url).toBe(reached)
  }
  expect((await frame.get('/apiary')).status).toBe(404)
  expect((await frame.get('/api/../secret')).status).toBe(400)
})
