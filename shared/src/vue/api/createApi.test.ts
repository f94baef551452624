import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watchSyncEffect } from 'vue'
import { SIGN_IN_HEADER, USER_HEADER } from '../../contract/index.ts'
import { setPermissions } from '../permissions/index.ts'
import { CHINESE_WORDS } from '../words/chinese.ts'
import { createApi } from '../../core/api/createApi.ts'
import { translateFailure } from '../../core/api/translateFailure.ts'

/** A client of a server that gives these replies in turn, and then no answer at all. */
async function setUp(replies, options = {}) {
  const requests = []
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: (await request.toArray()).join('') })
    if (replies.length === 0) return
    const [status, body, headers] = replies.shift()
    if (status === 'hang up') return request.socket.destroy()
    response.writeHead(status, { 'content-type': 'application/json', ...headers })
    response.end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())

  const host = { signIn: vi.fn(async () => {}), report: vi.fn() }
  const baseURL = `http://127.0.0.1:${server.address().port}`
  const api = createApi({ baseURL, ...options }, () => host)
  api.defaults.proxy = false
  return { api, host, requests }
}

test('a problem becomes an error that names its fields', async () => {
  const problem = { detail: 'Not valid.', errors: [{ field: 'title.en', message: 'Too long.' }] }
  const { api, host } = await setUp([[400, problem]])
  await expect(api.post('/')).rejects.toMatchObject({
    name: 'ApiError',
    kind: 'invalid',
    status: 400,
    message: 'Not valid.',
    fields: { 'title.en': 'Too long.' },
    reported: false,
  })
  expect(host.report).not.toHaveBeenCalled()
})

test("the portal's 401 asks for a sign-in and repeats the call as the same user", async () => {
  setPermissions({ user: { id: 7 }, roles: [], permissions: [] })
  const { api, host, requests } = await setUp([
    [401, {}, { [SIGN_IN_HEADER]: 'required' }],
    [200, { saved: true }],
  ])
  expect((await api.post('/', { text: 'typed' })).data).toEqual({ saved: true })
  expect(host.signIn).toHaveBeenCalledOnce()
  expect(requests[1]).toMatchObject({ headers: { [USER_HEADER]: '7' }, body: '{"text":"typed"}' })
})

test('a 401 that no sign-in helps is given to the app after three repeats', async () => {
  const refused = [401, {}, { [SIGN_IN_HEADER]: 'required' }]
  const { api, requests } = await setUp([refused, refused, refused, refused, [200, {}]])
  await expect(api.get('/')).rejects.toMatchObject({ kind: 'unauthorized' })
  expect(requests).toHaveLength(4)
})

test("a service's own 401 asks for nothing", async () => {
  const { api, host } = await setUp([[401, {}]])
  await expect(api.get('/')).rejects.toMatchObject({ kind: 'unauthorized' })
  expect(host.signIn).not.toHaveBeenCalled()
})

test.for([
  { reply: [403, { detail: 'No.' }], kind: 'forbidden', failure: 'forbidden' },
  { reply: ['hang up'], kind: 'network', failure: 'unreachable' },
])('$kind is left to the shell', async ({ reply, kind, failure }) => {
  const { api, host } = await setUp([reply])
  await expect(api.get('/')).rejects.toMatchObject({ kind, reported: true })
  expect(host.report).toHaveBeenCalledExactlyOnceWith(failure, expect.any(String))
})

test('a refusal that only asks for a recent sign-in is left to the page', async () => {
  const { api, host } = await setUp([
    [403, { type: 'urn:portico:sign-in-again', detail: 'Again.' }],
  ])
  await expect(api.get('/')).rejects.toMatchObject({ message: 'Again.', reported: false })
  expect(host.report).not.toHaveBeenCalled()
})

test('no answer is a timeout, and an aborted call is cancelled', async () => {
  const { api } = await setUp([], { timeout: 20 })
  await expect(api.get('/')).rejects.toMatchObject({ kind: 'timeout' })
  const signal = AbortSignal.abort()
  await expect(api.get('/', { signal })).rejects.toMatchObject({ kind: 'cancelled' })
})

test('an envelope is unwrapped, and its errors under HTTP 200 are errors', async () => {
  const page = { code: 200, rows: [], total: 0 }
  const { api } = await setUp(
    [
      [200, { code: 0, msg: 'ok', data: [1] }],
      [200, page],
      [200, { code: 500, msg: 'Out of stock.' }],
      [200, { code: 403, msg: 'No.' }],
    ],
    { envelope: true },
  )
  expect((await api.get('/')).data).toEqual([1])
  expect((await api.get('/')).data).toEqual(page)
  await expect(api.get('/')).rejects.toMatchObject({ kind: 'server', message: 'Out of stock.' })
  await expect(api.get('/')).rejects.toMatchObject({ kind: 'forbidden', reported: true })
})

test('calls ask for the page’s language, and failures without words get them in it', async () => {
  vi.stubGlobal('document', { documentElement: { lang: 'zh-CN' } })
  onTestFinished(() => void vi.unstubAllGlobals())
  const { api, requests } = await setUp([[409, { detail: '冲突。' }], [502, '<html>'], ['hang up']])
  for (const message of ['冲突。', '服务器返回了错误 502。', '无法连接服务器。']) {
    const call = api.get('/').catch((error) => translateFailure(error, CHINESE_WORDS))
    await expect(call).rejects.toMatchObject({ message })
  }
  expect(requests[0].headers['accept-language']).toBe('zh-CN')
})

test('an effect that makes a call does not run again when the session is read anew', async () => {
  const { api } = await setUp([[200, {}]])
  const calls = []
  onTestFinished(watchSyncEffect(() => calls.push(api.get('/'))))
  setPermissions({ user: { id: 8 }, roles: [], permissions: [] })
  expect(calls).toHaveLength(1)
  await calls[0]
})
