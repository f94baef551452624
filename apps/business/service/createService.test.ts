import { expect, test } from 'vitest'
import { ALL, ann, startService } from './fixtures/service.ts'

const ROUTES = {
  'GET /news': 'news:list',
  'GET /news/1': 'news:query',
  'POST /news': 'news:add',
  'PUT /news/1': 'news:edit',
  'DELETE /news/1': 'news:delete',
  'GET /news/export': 'news:export',
  'GET /news/stats': 'news:stats',
  'GET /products': 'product:list',
}

test.for(Object.entries(ROUTES))('%s needs %s and nothing else', async ([route, code]) => {
  const { as, addNews } = await startService()
  await addNews(ann, 'First')
  const body = route.startsWith('P') ? { title: 'Second' } : undefined
  const others = Object.values(ROUTES).filter((other) => other !== code)

  const refused = await as(ann, Object.fromEntries(others.map((other) => [other, ALL])))(
    route,
    body,
  )
  expect(refused.json()).toMatchObject({ status: 403, detail: expect.stringContaining(code) })
  expect((await as(ann, { [code]: ALL })(route, body)).statusCode).toBeLessThan(300)
})

test('a call that did not come through the gateway gets a 401 problem', async () => {
  const { service } = await startService()
  const response = await service.inject('/news')
  expect(response.statusCode).toBe(401)
  expect(response.headers['content-type']).toContain('application/problem+json')
})

test('a route that names no code is refused', async () => {
  const { service } = await startService()
  expect(() => service.get('/open', () => 'secret')).toThrow('GET /open must name its code')
})

test('unknown routes and broken JSON get problems too', async () => {
  const call = (await startService()).as(ann, { 'news:add': ALL })
  expect((await call('GET /nothing')).json()).toMatchObject({ status: 404, title: 'Not Found' })
  expect((await call('POST /news', '{')).json()).toMatchObject({ status: 400 })
})
