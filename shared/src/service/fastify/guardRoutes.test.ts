import swagger from '@fastify/swagger'
import { expect, test, vi } from 'vitest'
import { HELD, startService } from './fixtures/startService.ts'

const secret = () => 'secret'

test.for([
  ['nothing', undefined],
  ['an empty code', { code: '' }],
  ['a list of codes', { code: ['shop:order:list'] }],
  ['an open that is not true', { open: 'false' }],
  ['both', { code: 'shop:order:list', open: true }],
])('a route that declares %s stops the service from starting', async ([, config]) => {
  const { service } = await startService()
  service.get('/orders', { config }, secret)
  await expect(service.listen({ host: '127.0.0.1', port: 0 })).rejects.toThrow(
    'GET /orders needs either config.code or config.open: true.',
  )
  expect(service.server.listening).toBe(false)
})

test('so does one that a plugin adds late, inside another', async () => {
  const { service } = await startService()
  const inner = async (scope) => {
    await new Promise(setImmediate)
    scope.post('/orders', secret)
  }
  service.register(async (scope) => void scope.register(inner, { prefix: '/v2' }))
  await expect(service.ready()).rejects.toThrow('POST /v2/orders needs')
})

test('a team’s hook declares the routes that a library adds', async () => {
  const { service, call } = await startService()
  service.register(async (scope) => {
    scope.addHook('onRoute', (route) => void (route.config = { code: 'shop:docs:read' }))
    scope.register(async (library) => void library.get('/docs', secret))
  })
  expect((await call('GET /docs')).statusCode).toBe(403)
})

test('a handler runs only for a valid token of this app that holds its code', async () => {
  const { service, issuer, call } = await startService()
  const handler = vi.fn(({ caller }) => caller.user)
  service.get('/orders', HELD, handler)
  service.post('/orders', { config: { code: 'shop:order:add' } }, handler)
  service.setNotFoundHandler(handler)

  const forOther = { authorization: await issuer.bearer({ aud: 'other' }) }
  const replies = [
    await service.inject('/orders'),
    await service.inject({ method: 'HEAD', url: '/orders' }),
    await service.inject('/nothing'),
    await call('GET /orders', { headers: forOther }),
    await call('POST /orders', { payload: '{', headers: { 'content-type': 'application/json' } }),
    await call('GET /nothing'),
  ]
  expect(replies.map(({ statusCode }) => statusCode)).toEqual([401, 401, 401, 401, 403, 404])
  expect(replies[0].headers['content-type']).toContain('application/problem+json')
  expect(replies[4].json().detail).toBe('This needs the code shop:order:add.')
  expect(replies[5].json()).toMatchObject({ status: 404, title: 'Not Found' })
  expect(handler).not.toHaveBeenCalled()
  expect((await call('GET /orders')).json()).toMatchObject({ id: 7, username: 'editor' })
})

test('nobody passes while the portal cannot be asked', async () => {
  const { service, issuer, call, log } = await startService()
  service.get('/orders', HELD, secret)
  issuer.state.status = 500
  expect((await call('GET /orders')).json()).toMatchObject({ status: 503 })
  expect(log.join()).toContain('could not be asked')
})

test('an open route answers anyone, and has a caller only for a valid token', async () => {
  const { service, call } = await startService()
  service.get('/hello', { config: { open: true } }, () => 'Hello')
  service.get('/me', { config: { open: true } }, ({ caller }) => caller.user.name)
  const bad = { headers: { authorization: 'Bearer bad' } }
  expect((await service.inject('/hello')).body).toBe('Hello')
  expect((await call('GET /hello', bad)).body).toBe('Hello')
  expect((await call('GET /me')).body).toBe('Editor')
  expect((await call('GET /me', bad)).statusCode).toBe(401)
  expect((await service.inject('/me')).statusCode).toBe(401)
})

test('the OpenAPI document has each route’s code', async () => {
  const { service } = await startService()
  await service.register(swagger, { openapi: {} })
  const schema = { summary: 'Orders' }
  service.get('/orders', { ...HELD, schema }, secret)
  service.post('/orders', { config: { code: 'shop:order:add' } }, secret)
  service.put('/orders', { config: { open: true }, schema }, secret)
  await service.ready()

  const { get, post, put } = service.swagger().paths['/orders']
  expect(get).toMatchObject({ summary: 'Orders', 'x-portico-code': 'shop:order:list' })
  expect(post['x-portico-code']).toBe('shop:order:add')
  expect(put).not.toHaveProperty('x-portico-code')
})
