import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { because } from '../apps/releases/fixtures/startReleases.ts'
import { fakeClock } from '../auth/signIn/fixtures/fakeClock.ts'
import { clientOf } from '../fixtures/client.ts'
import { answering, DOWN, type Handler } from './fixtures/startDepot.ts'
import { LIST, startWithBackend } from './fixtures/startWithBackend.ts'
import { vaultOf } from './fixtures/vaultOf.ts'

const API = '/api/apps/parts'

/** The clerk is signed in, with a refresh token that works once. */
async function start(backend = {}) {
  const connector = join(import.meta.dirname, 'fixtures/renewing.ts')
  const started = await startWithBackend({ backend: { connector, ...backend } })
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
  const [old, token] = [depot.lastToken(), randomUUID()]
  depot.data.tokens.set(token, 2)
  depot.instead['/rotates'] = answering(old, 200, { 'new-token': token })
  const { headers, body } = await clerk.get(`${API}/rotates`)
  expect([headers.get('new-token'), body]).toEqual(['*'.repeat(36), '*'.repeat(old.length)])
  await clerk.get(API + LIST)
  expect(depot.callsTo(LIST)).toMatchObject([{ headers: { authorization: `Bearer ${token}` } }])
})

test('so is one that comes with a route’s own 401, or with a proxy’s page', async () => {
  const { depot, clerk } = await start({ beatMs: 1e6 })
  for (const status of [401, 502, 504]) {
    const token = randomUUID()
    depot.data.tokens.clear()
    depot.data.tokens.set(token, 2)
    const body = status === 401 ? { code: 401 } : '<h1>Error</h1>'
    depot.instead['/rotates'] = answering(body, status, { 'new-token': token })
    expect((await clerk.get(`${API}/rotates`)).status).toBe(status)
    expect((await clerk.get(API + LIST)).body.total).toBe(5)
  }
})

test('a sign-out renews first, so that it ends the refresh token too, even at a second try', async () => {
  const pass = fakeClock()
  const { depot, clerk, log, refresh } = await start()
  depot.instead['/logout'] = DOWN
  await clerk.delete('/api/session')
  await expect.poll(() => log.join()).toContain('POST /logout failed')

  depot.data.tokens.clear()
  depot.instead['/refresh'] = DOWN
  pass(1)
  await expect.poll(() => log.join()).toContain('POST /refresh failed')

  depot.instead['/refresh'] = refresh
  log.length = 0
  pass(1)
  await expect.poll(() => log.join()).toContain('POST /logout failed')
  expect(depot.signedIn()).toEqual(['clerk'])

  delete depot.instead['/logout']
  pass(1)
  await expect.poll(depot.signedIn).toEqual([])
})

test('a sign-out goes ahead when the back end’s answer about the user makes no sense', async () => {
  const { depot, clerk } = await start()
  depot.instead['/getInfo'] = answering({ code: 500, msg: 'No such user' })
  await clerk.delete('/api/session')
  await expect.poll(depot.signedIn).toEqual([])
})

test('a slow reply that sets a cookie does not bring back what was replaced meanwhile', async () => {
  const { depot, clerk, addReplica } = await start()
  const token = randomUUID()
  depot.data.tokens.set(token, 2)
  depot.instead['/rotates'] = answering({}, 200, {
    'new-token': token,
    'set-cookie': 'refresh=new',
  })
  const other = clientOf(await addReplica(), clerk.cookie)
  depot.instead['/slow'] = async (...call) => {
    await other.get(`${API}/rotates`)
    answering({}, 200, { 'set-cookie': 'theme=dark' })(...call)
  }
  await clerk.get(`${API}/slow`)
  await clerk.get(API + LIST)
  expect(depot.callsTo(LIST)).toMatchObject([
    { headers: { authorization: `Bearer ${token}`, cookie: 'refresh=new; theme=dark' } },
  ])
})

test('a route’s own 401 is passed on, even if each reply brings a new cookie and token', async () => {
  const { depot, clerk } = await start({ beatMs: 1e6 })
  depot.instead['/getInfo'] = (_, response, usual) => {
    const token = randomUUID()
    depot.data.tokens.set(token, 2)
    response.setHeader('set-cookie', `seen=${randomUUID()}`).setHeader('new-token', token)
    usual()
  }
  depot.instead['/kiosk'] = answering({ code: 401 })
  expect(await clerk.get(`${API}/kiosk`)).toMatchObject({ status: 200, body: { code: 401 } })
})

test('a refresh token that comes with a reply of no other use is kept', async () => {
  const { depot, clerk, refresh, revoke } = await start({ beatMs: 1e6 })
  depot.data.tokens.clear()
  depot.instead['/refresh'] = answering('<h1>Error</h1>', 500, { 'set-cookie': revoke() })
  expect(await clerk.get(API + LIST)).toMatchObject(because(502, 'cannot understand'))
  depot.instead['/refresh'] = answering('<h1>Error</h1>', 503, { 'set-cookie': revoke() })
  expect(await clerk.get(API + LIST)).toMatchObject(because(502, 'cannot be reached'))
  depot.instead['/refresh'] = refresh
  expect((await clerk.get(API + LIST)).status).toBe(307)
})

test('a renewal that never ends, as its replica has died, is waited for and then taken over', async () => {
  const { depot, settings, clerk, addReplica } = await start({ beatMs: 1e6 })
  const hasty = await addReplica({ backend: { ...settings.backend, timeoutMs: 300 } })
  const { vault, kept } = await vaultOf(settings)
  await vault.hold(kept, 600_000)
  depot.data.tokens.clear()
  const waited = await clientOf(hasty, clerk.cookie).get(API + LIST)
  expect(waited).toMatchObject(because(504, 'took too long'))
  expect(depot.callsTo('/refresh')).toEqual([])

  fakeClock()(11)
  expect((await clerk.get(API + LIST)).status).toBe(307)
})
