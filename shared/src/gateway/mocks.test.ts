import { expect, test } from 'vitest'
import { replyTo } from './mocks.ts'

test('a proxy can answer every route', async () => {
  const replies = new Proxy({}, { get: (_, route) => ({ route }) })
  const reply = await replyTo({ route: 'GET /posts', params: {}, body: undefined }, replies)
  expect(await reply.json()).toEqual({ route: 'GET /posts' })
})
