import { expect, test } from 'vitest'
import { startIssuer } from './fixtures/startIssuer.ts'
import { createVerifier } from './index.ts'

const GRANTS = {
  digest: 'first',
  roles: ['editor'],
  codes: { 'shop:edit': { all: false, departmentIds: [4], own: true } },
}

async function setUp() {
  const portal = await startIssuer(GRANTS)
  const { verify } = createVerifier({ portal: portal.url, app: 'shop', issuer: portal.url })
  return { ...portal, verify }
}

test('tells who calls, what they hold and which rows that reaches', async () => {
  const { verify, bearer } = await setUp()
  const caller = await verify(await bearer())
  expect(caller.user).toEqual({ id: 7, username: 'editor', name: 'Editor', departmentId: 3 })
  expect(['shop:edit', 'shop:delete', 'constructor'].map(caller.can)).toEqual([true, false, false])
  expect(caller.scope('shop:delete')).toEqual({ all: false, departmentIds: [], own: false })
  expect(caller.mayTouch('shop:edit', { ownerId: 7, departmentId: 9 })).toBe(true)
  expect(caller.mayTouch('shop:edit', { ownerId: 8, departmentId: 4 })).toBe(true)
  expect(caller.mayTouch('shop:edit', { ownerId: 8, departmentId: 3 })).toBe(false)
  expect(Object.isFrozen(caller.scope('shop:edit').departmentIds)).toBe(true)
})

test('asks for the grants once per digest, so a revocation holds from the next call', async () => {
  const { verify, bearer, state } = await setUp()
  await verify(await bearer())
  await verify(await bearer({ sub: '8' }))
  expect(state.asked).toBe(1)

  state.grants = { digest: 'second', roles: [], codes: {} }
  expect((await verify(await bearer({ grants: 'second' }))).can('shop:edit')).toBe(false)
})

test('does not file one user’s newer grants under a digest that others still have', async () => {
  const { verify, bearer, state } = await setUp()
  state.grants = { digest: 'promoted', roles: ['admin'], codes: {} }
  await verify(await bearer())
  state.grants = GRANTS
  expect((await verify(await bearer({ sub: '8' }))).roles).toEqual(['editor'])
})

test('refuses a token that is missing, expired, foreign or for another app', async () => {
  const { verify, bearer, url } = await setUp()
  const other = await startIssuer(GRANTS)
  for (const header of [
    undefined,
    'Bearer nonsense',
    await bearer({ exp: Date.now() / 1000 - 60 }),
    await bearer({ aud: 'other' }),
    await bearer({ iss: other.url }),
    await other.bearer({ iss: url }),
  ]) {
    await expect(verify(header)).rejects.toMatchObject({ name: 'CallerError', status: 401 })
  }
})

test.each([
  [401, 401],
  [500, 503],
])('a portal that answers %i gives %i', async (answer, status) => {
  const { verify, bearer, state } = await setUp()
  state.status = answer
  await expect(verify(await bearer())).rejects.toMatchObject({ status })
})

test('a portal that is down gives 503', async () => {
  const { verify, bearer, stop } = await setUp()
  stop()
  await expect(verify(await bearer())).rejects.toMatchObject({ status: 503 })
})

test.for([undefined, '', 'Shop'])('the app %j is refused, as any token would pass', (app) => {
  expect(() => createVerifier({ portal: 'http://127.0.0.1', app })).toThrow("the app's name")
})
