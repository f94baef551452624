import { once } from 'node:events'
import { get, type ServerResponse } from 'node:http'
import { SIGN_IN_HEADER } from '@portico/shared/access'
import { expect, test } from 'vitest'
import { serve } from '../apps/hosted/fixtures/serve.ts'
import { startGateway } from './fixtures/startGateway.ts'

const API = '/api/apps/shop'

test('forwards holders’ calls with an identity in place of their credentials', async () => {
  const { user, visitor, signIn } = await startGateway()
  const sent = {
    authorization: 'Bearer mine',
    'x-http-method-override': 'DELETE',
    'x-mine': '1',
    'accept-language': 'zh-CN',
  }
  const { body } = await user.get(`${API}/orders/a%2Fb?q=1%202&up=../`, sent)
  expect(body).toMatchObject({
    url: '/v1/orders/a%2Fb?q=1%202&up=../',
    headers: {
      'x-mine': '1',
      'accept-language': 'zh-CN',
      authorization: expect.stringMatching(/^Bearer ey/),
    },
  })
  expect(body.headers).not.toHaveProperty('cookie')
  expect(body.headers).not.toHaveProperty('x-http-method-override')

  expect((await visitor.get(`${API}/orders`)).headers.get(SIGN_IN_HEADER)).toBe('required')
  expect((await (await signIn('north')).get(`${API}/orders`)).status).toBe(403)
})

test('a service cannot set cookies, ask for a sign-in or enter a shared cache', async () => {
  const { user } = await startGateway((_, response) => {
    const headers = { 'set-cookie': 'a=b', [SIGN_IN_HEADER]: 'required', 'cache-control': 'public' }
    response.writeHead(401, { ...headers, 'x-theirs': '1' }).end()
  })
  const { status, headers } = await user.get(`${API}/orders`)
  const names = ['set-cookie', SIGN_IN_HEADER, 'cache-control', 'x-theirs']
  expect([status, ...names.map((name) => headers.get(name))]).toEqual([
    401,
    null,
    null,
    'no-store',
    '1',
  ])
})

test('follows no redirect and repeats no call', async () => {
  const calls: string[] = []
  const { user } = await startGateway(({ url = '', headers }, response) => {
    calls.push(url)
    const location = `http://${headers.host}/v1/new`
    response.writeHead(url === '/v1/old' ? 302 : 503, { location }).end()
  })
  const { status, headers } = await user.get(`${API}/old`)
  expect([status, headers.get('location')]).toEqual([302, `${API}/new`])
  expect((await user.get(`${API}/busy`)).status).toBe(503)
  expect(calls).toEqual(['/v1/old', '/v1/busy'])
})

test('streams both ways: the reply begins before the upload ends', async () => {
  const { user } = await startGateway((request, response) => request.pipe(response))
  const upload = new TransformStream()
  const writer = upload.writable.getWriter()
  void writer.write(Buffer.from('{'))
  const headers = { 'content-type': 'application/json' }
  const init = { method: 'POST', headers, body: upload.readable, duplex: 'half' } as const
  const response = await user.request(`${API}/files`, init)

  const rest = Buffer.alloc(5_000_000)
  void writer.write(rest).then(() => writer.close())
  expect((await response.arrayBuffer()).byteLength).toBe(1 + rest.length)
})

test('a slow service gives 504 and a stopped one 502, naming the app', async () => {
  const { user, stopService } = await startGateway(() => {}, { gatewayTimeoutMs: 50 })
  const problem = (status: number) => ({
    status,
    body: { detail: expect.stringContaining('app shop') },
  })
  expect(await user.get(`${API}/orders`)).toMatchObject(problem(504))
  stopService()
  expect(await user.get(`${API}/orders`)).toMatchObject(problem(502))
  expect(await user.post(`${API}/orders`, { item: 1 })).toMatchObject(problem(502))
  expect((await user.get('/api/session')).status).toBe(200)
})

test('calls that hang in one app hold up no other app', async () => {
  const waiting: ServerResponse[] = []
  const { admin, portal } = await startGateway((_, response) => waiting.push(response))
  await portal.setApiUrl('system', (await serve((_, response) => response.end('well'))).origin)

  const hanging = Array.from({ length: 3 }, () => admin.get(`${API}/orders`))
  await expect.poll(() => waiting.length, { timeout: 10_000 }).toBe(3)
  expect((await admin.get('/api/apps/system/health')).body).toBe('well')
  for (const response of waiting) response.destroy()
  expect(new Set((await Promise.all(hanging)).map(({ status }) => status))).toEqual(new Set([502]))
  expect((await admin.get('/api/apps/system/health')).body).toBe('well')
})

test('a download arrives as it is sent, and one that breaks off does not look whole', async () => {
  const started = Promise.withResolvers<ServerResponse>()
  const { user } = await startGateway((_, response) => {
    response.write('first rows')
    started.resolve(response)
  })
  const reader = (await user.request(`${API}/export`)).body?.getReader()
  expect(Buffer.from((await reader?.read())?.value ?? []).toString()).toBe('first rows')
  const download = await started.promise
  download.destroy()
  await expect(reader?.read()).rejects.toThrow('terminated')
})

test('once an app has API rules, only the calls of held nodes pass', async () => {
  const { user, admin } = await startGateway()
  const addRule = (node: string, method: string) =>
    admin.patch(`/api/system/menus/${node}`, { apiRules: [{ method, path: '/orders/:id' }] })
  await addRule('shop.orders', 'GET')
  await addRule('shop.orders.delete', 'DELETE')
  expect((await user.get(`${API}/orders/1?full`)).status).toBe(200)
  expect((await user.delete(`${API}/orders/1`)).status).toBe(403)
  expect((await admin.delete(`${API}/orders/1`)).status).toBe(200)
  expect((await admin.get(`${API}/other`)).status).toBe(403)
  expect((await user.get(`${API}/orders/1%2Fsecret`)).status).toBe(400)
})

test('a path cannot climb out of the app’s API address', async () => {
  const { user, url } = await startGateway()
  for (const path of ['/../x', '/%2e%2E/x', '/a/..;/x', '/..%2Fx', '/..\\x', '/a/.', '/%zz']) {
    // Unlike fetch, this sends the path as it is written.
    const request = get(url, { path: API + path, headers: { cookie: user.cookie }, agent: false })
    const [response] = await once(request, 'response')
    expect([path, response.resume().statusCode]).toEqual([path, 400])
  }
})
