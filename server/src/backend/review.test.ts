import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { because } from '../apps/releases/fixtures/startReleases.ts'
import { fakeClock } from '../auth/signIn/fixtures/fakeClock.ts'
import { clientOf } from '../fixtures/client.ts'
import { answering, DOWN, type Handler } from './fixtures/startDepot.ts'
import { LIST, startWithBackend } from './fixtures/startWithBackend.ts'

const API = '/api/apps/parts'

/** The clerk is signed in, with a refresh token that works once. */
async function start() {
  const connector = join(import.meta.dirname, 'fixtures/renewing.ts')
  const started = await startWithBackend({ backend: { connector } })
  const { instead, data } = started.depot
  let cookie = ''
  const newCookie = () => (cookie = `refresh=${randomUUID()}`)
  const refresh: Handler = (request, response) => {
    if (request.headers.cookie !== cookie) return answering({ code: 401 })(request, response)
    const token = randomUUID()
    data.tokens.set(token, 2)
    answering({ token }, 200, { 'set-cookie': newCookie() })(request, response)
  }
  instead['/refresh'] = refresh
  instead['/login'] = (_, response, usual) => (
    response.setHeader('set-cookie', newCookie()),
    usual()
  )
  await started.addMarked()
  return { ...started, refresh, revoke: newCookie, clerk: await started.signInThere('clerk') }
}

test('calls that meet an expiry at once on two replicas renew once, and each is carried out once', async () => {
  const { url, depot, clerk, refresh, addReplica } = await start()
  const urls = [url, await addReplica()].flatMap((at) => [at, at, at, at])
  depot.data.tokens.clear()
  depot.instead['/refresh'] = async (...call) => {
    // Until each of them has found that the token is of no use.
    await expect.poll(() => depot.callsTo('/getInfo').length).toBeGreaterThan(urls.length)
    refresh(...call)
  }

  const headers = { 'content-type': 'application/json' }
  const calls = urls.map(async (at, count) => {
    const body = JSON.stringify({ name: `Part ${count}`, count })
    const init = { method: 'POST', headers, body, redirect: 'follow' } as const
    return (await clientOf(at, clerk.cookie).request(`${API}/stock/part`, init)).json()
  })
  expect(await Promise.all(calls)).toMatchObject(urls.map(() => ({ code: 200 })))
  expect(depot.data.parts.filter(({ name }) => name.startsWith('Part'))).toHaveLength(urls.length)
  expect(depot.callsTo('/refresh')).toHaveLength(1)
})

test('a renewal that fails keeps the session, and one that is refused ends it', async () => {
  const { depot, clerk, refresh, revoke } = await start()
  depot.instead['/refresh'] = DOWN
  depot.data.tokens.clear()
  expect(await clerk.get(API + LIST)).toMatchObject(because(502, 'cannot be reached'))

  depot.instead['/refresh'] = refresh
  const again = await clerk.request(API + LIST, { redirect: 'follow' })
  expect(await again.json()).toMatchObject({ total: 5 })

  revoke()
  depot.data.tokens.clear()
  expect((await clerk.get(API + LIST)).headers.get(SIGN_IN_HEADER)).toBe('required')
})

test('a token that comes in a reply’s header is used from then on, and is not passed on', async () => {
  const { depot, clerk } = await start()
  const token = randomUUID()
  depot.data.tokens.set(token, 2)
  depot.instead['/rotates'] = answering({}, 200, { 'new-token': token })
  expect((await clerk.get(`${API}/rotates`)).headers.get('new-token')).toBe('*'.repeat(36))
  await clerk.get(API + LIST)
  expect(depot.callsTo(LIST)).toMatchObject([{ headers: { authorization: `Bearer ${token}` } }])
})

test('a sign-out renews first, so that it ends the refresh token too, even at a second try', async () => {
  const pass = fakeClock()
  const { depot, clerk, log } = await start()
  depot.instead['/logout'] = DOWN
  await clerk.delete('/api/session')
  await expect.poll(() => log.join()).toContain('POST /logout failed')

  depot.data.tokens.clear()
  log.length = 0
  pass(1)
  await expect.poll(() => log.join()).toContain('POST /logout failed')
  expect(depot.signedIn()).toEqual(['clerk'])

  delete depot.instead['/logout']
  pass(1)
  await expect.poll(depot.signedIn).toEqual([])
})
