import { validatorCompiler } from 'fastify-type-provider-zod'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { say } from '../../i18n/index.ts'
import { HELD, startService } from './fixtures/startService.ts'
import { Refusal } from './Refusal.ts'

const CHINESE = { 'accept-language': 'zh-CN' }

const Order = z.object({
  title: z.string().min(1),
  buyer: z.string(),
  note: z.string().max(3),
  code: z.string().min(2),
  lines: z.array(z.object({ count: z.number().min(1).max(9) })).min(1),
  status: z.enum(['open', 'paid']),
  email: z.email().optional(),
  zip: z.string().regex(/^\d+$/).optional(),
  size: z.number().positive().optional(),
})

describe.for([
  ['zod', { schema: { body: Order }, validatorCompiler }],
  ['a JSON schema', { schema: { body: z.toJSONSchema(Order, { target: 'draft-7' }) } }],
])('with %s', ([, options]) => {
  const lines = [{ count: 0 }, { count: 10 }, {}]
  const payload = { title: '', note: 'long', code: 'x', lines, status: 'lost' }

  async function refused(request) {
    const { service, call } = await startService()
    service.post('/orders', { ...HELD, ...options }, () => 'stored')
    const { status, errors } = (await call('POST /orders', request)).json()
    expect(status).toBe(400)
    return Object.fromEntries(errors.map(({ field, message }) => [field, message]))
  }

  test('bad input names every field, in the caller’s language', async () => {
    expect(await refused({ payload })).toEqual({
      title: 'This is required.',
      buyer: 'This is required.',
      note: 'Use at most 3 characters.',
      code: 'Use at least 2 characters.',
      'lines.0.count': 'Use 1 or more.',
      'lines.1.count': 'Use 9 or less.',
      'lines.2.count': 'This is required.',
      status: 'Use one of open, paid.',
    })
    expect(await refused({ payload, headers: CHINESE })).toMatchObject({
      buyer: '此项必填。',
      note: '最多 3 个字符。',
      status: '可用的值为：open、paid。',
    })
  })

  test('a wrong type or format is told in plain words', async () => {
    const wrong = { ...payload, title: {}, lines: [{ count: 'x' }], email: 'x', zip: 'x', size: 0 }
    expect(await refused({ payload: wrong })).toMatchObject({
      title: 'This must be text.',
      'lines.0.count': 'This must be a number.',
      email: 'This is not an email address.',
      zip: 'This has the wrong format.',
      size: 'Use more than 0.',
    })
    expect(await refused({ payload: { ...payload, lines: [] }, headers: CHINESE })).toMatchObject({
      lines: '至少 1 项。',
    })
  })

  test('the problem stays small, and names a body of the wrong type', async () => {
    const many = await refused({ payload: { ...payload, lines: Array(500).fill({}) } })
    expect(Object.keys(many)).toHaveLength(50)
    expect(Object.keys(await refused({ payload: [] }))).toEqual(['body'])
  })
})

test('a refusal has its status, its field and the caller’s language, whatever the route’s schema', async () => {
  const { service, call } = await startService()
  const schema = { response: { default: { type: 'object', properties: {} } } }
  service.get('/orders', { ...HELD, schema }, () => {
    throw new Refusal(409, say('Taken.', '已被占用。'), 'title')
  })
  service.get('/plain', HELD, () => Promise.reject(new Refusal(410, 'Gone.')))

  const reply = await call('GET /orders', { headers: CHINESE })
  expect(reply.headers['content-language']).toBe('zh-CN')
  expect(reply.json()).toEqual({
    title: 'Conflict',
    status: 409,
    detail: '已被占用。',
    errors: [{ field: 'title', message: '已被占用。' }],
  })
  expect((await call('GET /plain', { headers: CHINESE })).json().detail).toBe('Gone.')
})

test('a path that fits no record is not found, and a team’s own words for a rule are kept', async () => {
  const { service, call } = await startService()
  const params = z.object({ id: z.coerce.number().int() })
  const querystring = z.object({ zip: z.string().regex(/^\d+$/, 'Invalid postcode') })
  service.get(
    '/orders/:id',
    { ...HELD, schema: { params, querystring }, validatorCompiler },
    () => 1,
  )

  expect((await call('GET /orders/abc')).json()).toMatchObject({
    status: 404,
    detail: 'There is nothing at this address.',
  })
  expect((await call('GET /orders/1?zip=x')).json().errors).toEqual([
    { field: 'zip', message: 'Invalid postcode' },
  ])
})

test('broken JSON and a malformed URL get problems', async () => {
  const { service, call } = await startService()
  service.post('/orders/:id', HELD, () => 'stored')
  const broken = { payload: '{', headers: { 'content-type': 'application/json' } }
  for (const reply of [await call('POST /orders/1', broken), await call('POST /orders/%zz')]) {
    expect(reply.json()).toMatchObject({ status: 400, title: 'Bad Request' })
  }
})

test.for([new Error('select secret'), 'select secret'])(
  'the text of an unexpected %o goes only to the log',
  async (thrown) => {
    const { service, call, log } = await startService()
    service.get('/orders', HELD, () => Promise.reject(thrown))
    expect((await call('GET /orders')).json()).toEqual({
      title: 'Internal Server Error',
      status: 500,
      detail: 'The service failed.',
    })
    expect(log.join()).toContain('select secret')
  },
)
