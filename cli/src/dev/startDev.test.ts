import { once } from 'node:events'
import { rename, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { decodeJwt } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { CLI, entryWith, writeApp } from '../vite/fixtures/writeApp.ts'
import { POLICY, REPORT_PATH } from './policies.ts'
import { startDev } from './startDev.ts'
import { BASE } from './startVite.ts'

const configWith = (entry: string) => `
  import { portico } from ${JSON.stringify(join(CLI, 'src/vite/index.ts'))}
  const unoptimized = { name: 'test', configResolved: (config) => config.optimizeDeps.include.splice(0) }
  export default {
    cacheDir: '.cache',
    optimizeDeps: { noDiscovery: true },
    plugins: [portico({ entry: '${entry}' }), unoptimized],
  }`

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return server.address().port
}

test('answers a call and a ping that come while Vite starts, and follows the app when Vite restarts', async () => {
  const root = await writeApp({
    'vite.config.js': configWith('shop.ts'),
    'shop.ts': entryWith([]),
    'store.ts': entryWith([], { name: 'store' }),
  })
  const servicePort = await listen(
    createServer(({ headers }, response) =>
      response.end(decodeJwt(headers.authorization.slice(7)).aud),
    ),
  )
  const port = await reservePort()
  const call = async (app: string) =>
    (await fetch(`http://127.0.0.1:${port}/api/apps/${app}/`)).text()

  const starting = startDev({ root, port, api: `http://127.0.0.1:${servicePort}`, quiet: true })
  onTestFinished(async () => (await starting).close())
  const ping = () =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}${BASE}`, 'vite-ping')
      socket.onopen = socket.onerror = ({ type }) => resolve(type)
    })
  await Promise.all([expect.poll(() => call('shop')).toBe('shop'), expect.poll(ping).toBe('open')])

  await starting
  await writeFile(join(root, 'vite.config.js'), configWith('store.ts'))
  await expect.poll(() => call('store')).toBe('store')
})

test('prints the notices and counts of the service', async () => {
  const root = await writeApp({ 'vite.config.js': configWith('shop.ts'), 'shop.ts': entryWith([]) })
  const api = `http://127.0.0.1:${await listen(createServer())}`
  const { url, close } = await startDev({ root, port: 0, api, quiet: true })
  onTestFinished(close)
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  async function send(method: string, kind: string, body: object) {
    const init = { method, headers: { authorization: 'Bearer any' }, body: JSON.stringify(body) }
    return (await fetch(`${url}/api/${kind}/shop`, init)).status
  }

  const notice = { to: { users: [1] }, text: { en: 'Shipped' }, link: '/shop/orders/7' }
  const parts = [{ to: { code: 'shop:list' }, count: 2 }]
  expect(await send('POST', 'notices', notice)).toBe(204)
  expect(await send('PUT', 'counts', { path: '/shop/orders', parts })).toBe(204)
  expect(await send('POST', 'notices', { ...notice, link: 'https://shop.test/orders' })).toBe(400)
  expect(printed.mock.calls.flat()).toEqual([
    'Notice to {"users":[1]}: {"en":"Shipped"} with a link to /shop/orders/7',
    'Count on /shop/orders: [{"to":{"code":"shop:list"},"count":2}]',
  ])
})

test('frees its port when the app lacks the plugin', async () => {
  const [root, port] = [await writeApp({}), await reservePort()]
  await expect(startDev({ root, port, quiet: true })).rejects.toThrow('lacks the portico() plugin')
  await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow('fetch failed')
})

test('alone it has the policy that .env asks for and says once what that refuses, unless isolated', async () => {
  const root = await writeApp({
    'vite.config.js': configWith('shop.ts'),
    'shop.ts': entryWith([]),
    '.env': 'PORTICO_FRAME_ORIGINS=https://maps.test',
  })
  async function start(isolated: boolean) {
    const { url, close } = await startDev({ root, port: 0, quiet: true, isolated })
    onTestFinished(close)
    const policyAt = async (path: string) => (await fetch(url + path)).headers.get(POLICY)
    return { url, page: await policyAt('/shop'), source: await policyAt(`${BASE}portico.json`) }
  }
  expect(await start(true)).toMatchObject({ page: null, source: null })
  const { url, page, source } = await start(false)
  expect(page).toContain("frame-src 'self' blob: data: https://maps.test;")
  expect(source).toContain("script-src 'self' 'wasm-unsafe-eval';")

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const send = async (body: string) =>
    (await fetch(url + REPORT_PATH, { method: 'POST', body })).status
  const report = JSON.stringify({
    'csp-report': {
      'effective-directive': 'script-src',
      'blocked-uri': 'eval',
      'source-file': `${url}${BASE}src/sum.ts?t=1`,
    },
  })
  expect([await send(report), await send(report)]).toEqual([204, 204])
  expect([await send('{'), await send('null'), await send('{}')]).toEqual([400, 400, 400])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('new Function() (in src/sum.ts)')]])
})

test('with no service it answers from the app’s mocks, which keep their state until they change', async () => {
  const root = await writeApp({
    'vite.config.js': configWith('src/app.ts'),
    'src/app.ts': entryWith([]),
  })
  const { url, close } = await startDev({ root, port: 0, quiet: true })
  onTestFinished(close)
  async function call(route: string, data?: object) {
    const [method, path] = route.split(' ')
    const headers = { 'content-type': 'application/json' }
    const init = { method, headers, body: data && JSON.stringify(data) }
    const reply = await fetch(`${url}/api/apps/shop${path}`, init)
    return [reply.status, await reply.json()]
  }
  const problem = (status: number, text: string) => [
    status,
    expect.objectContaining({ detail: expect.stringContaining(text) }),
  ]
  expect(await call('GET /items')).toEqual(problem(502, 'Add src/mocks.ts'))

  const mocks = join(root, 'src/mocks.ts')
  // Whole at once, or Vite might see the file come and then change, which drops its state.
  await writeFile(
    `${mocks}.new`,
    `const items: object[] = []
    export default {
      'GET /items': () => items,
      'POST /items': ({ body }) => Response.json(items.push(body), { status: 201 }),
      'GET /items/:id': ({ params }) => params,
      'GET /items/new': { blank: true },
      'GET /broken': () => items[9].name,
    }`,
  )
  await rename(`${mocks}.new`, mocks)
  expect(await call('POST /items', { name: 'Bolt' })).toEqual([201, 1])
  expect(await call('GET /items')).toEqual([200, [{ name: 'Bolt' }]])
  expect(await call('GET /items/a%20b?full=1')).toEqual([200, { id: 'a b', full: '1' }])
  expect(await call('GET /items/new')).toEqual([200, { blank: true }])
  expect(await call('PUT /items/1')).toEqual(problem(404, 'no reply for PUT /items/1'))
  expect(await call('GET /broken')).toEqual(problem(500, 'failed on GET /broken. Cannot read'))

  await writeFile(mocks, `export default { 'GET /items': ['changed'] }`)
  expect(await call('GET /items')).toEqual([200, ['changed']])
})
