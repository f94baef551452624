import { validatorCompiler } from 'fastify-type-provider-zod'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { HELD, startService } from './fixtures/startService.ts'

test('a request has its language', async () => {
  const { service, call } = await startService()
  service.get('/orders', HELD, ({ locale }) => locale)
  expect((await call('GET /orders')).body).toBe('en')
  expect((await call('GET /orders', { headers: { 'accept-language': 'zh' } })).body).toBe('zh-CN')
})

test('a request has its page, though the route’s schema does not name it', async () => {
  const { service, call } = await startService()
  const options = { ...HELD, schema: { querystring: z.object({}) }, validatorCompiler }
  service.get('/orders', options, ({ paging }) => paging)
  const read = async (query) => (await call(`GET /orders${query}`)).json()

  expect(await read('')).toEqual({ limit: 20, offset: 0 })
  expect(await read('?search=a?b&page=3&pageSize=200')).toEqual({ limit: 200, offset: 400 })
  for (const bad of ['page=0', 'page=', 'page=1.5', 'page=1e10', 'page=1&page=2', 'pageSize=201']) {
    const errors = [{ field: bad.split('=')[0] }]
    expect(await read(`?${bad}`), bad).toMatchObject({ status: 400, errors })
  }
})

test('only a retry by the same user at the same URL has the same key, even after a restart', async () => {
  async function keyOf({ url = '/orders/1', key = 'first', sub = '7' } = {}) {
    const { service, issuer, call } = await startService()
    service.post('/orders/:id', HELD, ({ idempotencyKey }) => idempotencyKey)
    const authorization = await issuer.bearer({ sub })
    const headers = { authorization, ...(key && { 'idempotency-key': key }) }
    return (await call(`POST ${url}`, { headers })).body
  }

  expect(await keyOf()).toBe(await keyOf())
  const others = [
    {},
    { url: '/orders/2' },
    { key: 'second' },
    { sub: '8' },
    { key: '' },
    { key: '' },
  ]
  expect(new Set(await Promise.all(others.map(keyOf))).size).toBe(others.length)
})
