import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createNotifier } from './createNotifier.ts'

const NOTICE = { to: { users: [7] }, text: { en: 'Shipped' }, link: '/shop/orders' }

/** A portal that leaves each call for the test to answer. */
async function start() {
  const calls: { body: unknown; response: ServerResponse }[] = []
  const server = createServer(async (request, response) => {
    calls.push({ body: await json(request), response })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const portal = `http://127.0.0.1:${Object(server.address()).port}`
  const onError = vi.fn()
  const nth = (index: number) => vi.waitUntil(() => calls[index], 10_000)
  return { ...createNotifier({ portal, app: 'shop', token: 't', onError }), calls, nth, onError }
}

test('a notice whose reply is lost is sent again under the same key', async () => {
  const { notify, nth, onError } = await start()
  const sent = notify(NOTICE)
  const first = await nth(0)
  first.response.destroy()
  const second = await nth(1)
  second.response.writeHead(204).end()
  expect(await sent).toBe(true)
  expect(first.body).toEqual({ ...NOTICE, key: expect.any(String) })
  expect(second.body).toEqual(first.body)
  expect(onError).not.toHaveBeenCalled()
})

test('a refusal is reported with its cause, and is neither retried nor thrown', async () => {
  const { notify, nth, calls, onError } = await start()
  const sent = notify(NOTICE)
  const { response } = await nth(0)
  response.writeHead(401).end(JSON.stringify({ detail: 'It was revoked.' }))
  expect(await sent).toBe(false)
  expect(onError.mock.calls).toEqual([
    [new Error('The portal answered 401 to /api/notices/shop. It was revoked.')],
  ])
  expect(calls).toHaveLength(1)
})

test('a portal that was left unset is reported at once', async () => {
  const onError = vi.fn()
  const { notify } = createNotifier({ portal: '', app: 'shop', token: 't', onError })
  expect(await notify(NOTICE)).toBe(false)
  expect(onError.mock.calls).toEqual([[new Error('The option portal is no URL: “”.')]])
})

test('of the counts that wait for a slow call, only the newest is sent', async () => {
  const { setCount, nth, calls } = await start()
  const set = (count: number) => setCount('/shop/orders', [{ to: NOTICE.to, count }])
  const sent = [set(1), set(2), set(3)]
  for (const index of [0, 1]) (await nth(index)).response.writeHead(204).end()
  expect(await Promise.all(sent)).toEqual([true, true, true])
  expect(calls.map(({ body }) => body)).toMatchObject(
    [1, 3].map((count) => ({ parts: [{ count }] })),
  )
})

test('a line break or a tab in a text, as a user may have typed it, becomes a space', async () => {
  const { notify, nth } = await start()
  const sent = notify({ ...NOTICE, text: { en: 'Order\t7\r\nwaits', 'zh-CN': undefined } })
  const { body, response } = await nth(0)
  response.writeHead(204).end()
  await sent
  expect(body).toHaveProperty('text', { en: 'Order 7 waits' })
})
