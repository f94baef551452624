import { expect, test } from 'vitest'
import { ALL, ann, startService } from './fixtures/service.ts'

const ROUTES = {
  'GET /news': 'news:list',
  'GET /news/1': 'news:query',
  'POST /news': 'news:add',
  'PATCH /news/1': 'news:edit',
  'PUT /news/1': 'news:edit',
  'DELETE /news/1': 'news:delete',
  'GET /news/export': 'news:export',
  'GET /news/stats': 'news:stats',
  'GET /products': 'product:list',
}

test.for(Object.entries(ROUTES))('%s needs %s and nothing else', async ([route, code]) => {
  const { as, addNews } = await startService()
  await addNews(ann, 'First')
  const body = route.startsWith('P') ? { title: 'Second', version: 1 } : undefined
  const others = Object.values(ROUTES).filter((other) => other !== code)

  const refused = await as(ann, Object.fromEntries(others.map((other) => [other, ALL])))(
    route,
    body,
  )
  expect(refused.json()).toMatchObject({ status: 403, detail: expect.stringContaining(code) })
  expect((await as(ann, { [code]: ALL })(route, body)).statusCode).toBeLessThan(300)
})

test('its OpenAPI document needs no token, and has the codes and fields', async () => {
  const { service } = await startService()
  const { post } = (await service.inject('/openapi.json')).json().paths['/news']
  expect(post['x-portico-code']).toBe('business:news:add')
  expect(post.requestBody.content['application/json'].schema.required).toEqual(['title'])
})

test('refuses and exports in the language of the caller', async () => {
  const { as } = await startService()
  const call = as(ann, { 'news:add': ALL, 'news:query': ALL, 'news:export': ALL }, 'zh-CN')
  const refused = await call('GET /news')
  expect(refused.headers['content-language']).toBe('zh-CN')
  expect(refused.json().detail).toBe('此操作需要 business:news:list 权限。')
  expect((await call('GET /news/7')).json().detail).toBe('这条新闻不存在，或不在你的数据范围内。')
  expect(
    (await call('POST /news', { title: ' ', body: 'x'.repeat(20_001) })).json().errors,
  ).toEqual([
    { field: 'title', message: '此项必填。' },
    { field: 'body', message: '最多 20000 个字符。' },
  ])
  expect((await call('GET /news/export')).body).toContain('ID,标题,分类')
})
