import { expect, test } from 'vitest'
import { recordedBy } from '../../../access/audit/fixtures/trail.ts'
import { because } from '../../../apps/releases/fixtures/startReleases.ts'
import { pagesIn } from '../../../backend/fixtures/pagesIn.ts'
import { answering, DOWN, SILENT, type Handler } from '../../../backend/fixtures/startDepot.ts'
import { SIGN_IN, startWithBackend } from '../../../backend/fixtures/startWithBackend.ts'
import { vaultOf } from '../../../backend/fixtures/vaultOf.ts'
import { clientOf, refusal } from '../../../fixtures/client.ts'
import { PASSWORD, startPortal } from '../../../fixtures/startPortal.ts'
import { codeFor } from '../../signIn/fixtures/authenticator.ts'
import { browserOf, outcomeOf, solved } from '../../signIn/fixtures/browserOf.ts'
import { fakeClock } from '../../signIn/fixtures/fakeClock.ts'

const CLERK = { username: 'clerk', password: PASSWORD }

test('people sign in with their old password and captcha, on any replica, and get their old menu', async () => {
  const { depot, visitor, admin, addReplica } = await startWithBackend({
    trustedProxies: ['127.0.0.1'],
  })
  depot.data.hasCaptcha = true
  const browser = browserOf(await addReplica({ publicUrl: undefined }), '192.0.2.7')
  async function solve() {
    const { id, image } = (await visitor.get('/api/backend/captcha')).body.captcha
    expect(image).toMatch(/^data:image\//)
    return { id, answer: [...depot.data.captchas.values()].at(-1) }
  }
  const signIn = (more: object) => browser.call('POST', SIGN_IN, { ...CLERK, ...more })

  const entries = await recordedBy(admin, async () => {
    const backendCaptcha = await solve()
    const mistyped = { backendCaptcha, password: 'a wrong one' }
    expect(await signIn(mistyped)).toMatchObject(because(401, 'Wrong username or password'))
    expect(await signIn({ backendCaptcha })).toMatchObject(because(401, 'Wrong captcha'))

    const { body } = await signIn({ backendCaptcha: await solve() })
    expect(body).toMatchObject({
      user: { username: 'clerk@old', name: 'Depot clerk' },
      roles: [],
      permissions: [],
      backend: { app: 'old', username: 'clerk', roles: ['clerk'] },
    })
    expect(body.backend.permissions).toEqual(depot.data.roles['clerk'].toSorted())
    expect(pagesIn(body.menus)).toEqual(['/old/index', '/old/stock/part', '/old/user/profile'])
    expect((await browser.call('GET', '/api/session')).body).toEqual(body)
  })

  expect(depot.callsTo('/login').at(-1).headers['x-forwarded-for']).toBe('192.0.2.7')
  expect(entries).toMatchObject([
    { action: 'session.fail', username: null },
    { action: 'session.fail', username: null },
    { action: 'user.create', target: 'clerk@old', via: 'the back end' },
    { action: 'session.signIn', username: 'clerk@old', details: { method: 'backend' } },
  ])
  expect(JSON.stringify(entries)).not.toContain(PASSWORD)
  expect(await signIn({ password: undefined })).toMatchObject(refusal(400, 'password'))
})

test('a portal with no back end offers no such sign-in', async () => {
  const { visitor } = await startPortal()
  expect((await visitor.get('/api/portal')).body.signIn).not.toHaveProperty('backend')
  expect((await visitor.post(SIGN_IN, CLERK)).status).toBe(404)
})

test('a back end that is down or answers nonsense is said to be, and costs nobody a guess', async () => {
  const { depot, visitor, log, signIn, signInThere } = await startWithBackend()
  const [down, slow, nonsense] = [
    because(502, 'cannot be reached'),
    because(504, 'took too long'),
    because(502, 'cannot understand'),
  ]
  const faults: [path: string, Handler, reply: object, logged: string][] = [
    ['/login', DOWN, down, 'POST /login failed'],
    ['/login', answering('<h1>Bad Gateway</h1>', 502), down, 'POST /login answered 502'],
    ['/login', answering('', 504), slow, 'POST /login answered 504'],
    ['/login', answering('<div id="app">'), nonsense, 'text/html, which is not JSON'],
    ['/login', answering(null), nonsense, 'could not use that'],
    ['/login', answering({ code: 200 }), nonsense, 'token'],
    ['/login', ({ socket }) => socket.end('+OK\r\n'), nonsense, 'Parse Error'],
    ['/login', answering('x'.repeat(6e6)), nonsense, 'over 5 MB'],
    ['/getInfo', answering({ code: 500, msg: 'No cache' }), nonsense, 'No cache'],
    ['/getInfo', answering({ code: 401 }), nonsense, 'had just given'],
    ['/getRouters', answering({ code: 200, data: [{ path: 7 }] }), nonsense, 'GET /getRouters'],
    ['/getRouters', DOWN, down, 'GET /getRouters failed'],
  ]
  for (const [path, handler, reply, logged] of faults) {
    depot.instead[path] = handler
    expect(await visitor.post(SIGN_IN, CLERK), logged).toMatchObject(reply)
    expect(log.splice(0).join()).toContain(logged)
    depot.instead[path] = undefined
  }
  // Those that got a token before they failed.
  await expect.poll(depot.signedIn).toEqual([])
  await signInThere('clerk')

  depot.instead['*'] = DOWN
  expect(await visitor.get('/api/backend/captcha')).toMatchObject(down)
  expect((await (await signIn('admin')).get('/api/system/users')).status).toBe(200)
})

test('a slow back end is said to be, in the user’s language', async () => {
  const { depot, visitor } = await startWithBackend({ backend: { timeoutMs: 20 } })
  depot.instead['*'] = SILENT
  expect(await visitor.post(SIGN_IN, CLERK)).toMatchObject(because(504, 'took too long'))
  const { body } = await visitor.get('/api/backend/captcha', { 'accept-language': 'zh-CN' })
  expect(body.detail).toContain('后端')
})

test('a sign-in whose reply is lost is not repeated, and leaves nothing that stays open', async () => {
  const pass = fakeClock()
  const { url, depot, visitor, signInThere } = await startWithBackend()
  depot.instead['/login'] = (request, response) =>
    response.writeHead(200).write('{"code":200,"tok', () => request.socket.destroy())
  expect(await visitor.post(SIGN_IN, CLERK)).toMatchObject(because(502, 'cannot be reached'))
  expect(depot.callsTo('/login')).toHaveLength(1)

  // Now it is the browser that leaves.
  const left = new AbortController()
  depot.instead['/login'] = (_request, _response, usual) => (left.abort(), usual())
  const headers = { 'content-type': 'application/json' }
  const init = { method: 'POST', headers, body: JSON.stringify(CLERK), signal: left.signal }
  await expect(clientOf(url).request(SIGN_IN, init)).rejects.toThrow('aborted')
  await expect.poll(depot.signedIn).toEqual(['clerk'])

  await signInThere('clerk')
  // Time passes in steps, as the first session may not have begun yet.
  await expect.poll(() => (pass(241), depot.signedIn())).toEqual([])
})

test('guesses are limited before they reach the back end, however the name is spelled', async () => {
  const pass = fakeClock()
  const { depot, visitor, admin, enterOld } = await startWithBackend()
  const { id } = await enterOld()
  async function guess(username: string, password: string) {
    const { challenge } = (await visitor.post(SIGN_IN, { username, password })).body
    const captcha = await solved(challenge)
    return outcomeOf(await visitor.post(SIGN_IN, { username, password, captcha }))
  }

  for (const username of ['clerk', 'CLERK', 'clérk', 'ｃlerk', 'cl\u200berk']) {
    expect(outcomeOf(await visitor.post(SIGN_IN, { username, password: 'a guess' }))).toBe(401)
  }
  expect(outcomeOf(await visitor.post(SIGN_IN, CLERK))).toBe('captcha')
  for (let count = 0; count < 3; count++) expect(await guess('clerk', 'a guess')).toBe(401)
  expect(outcomeOf(await visitor.post(SIGN_IN, CLERK))).toBe('wait')
  expect(depot.callsTo('/login')).toHaveLength(1 + 8)

  expect((await admin.delete(`/api/system/users/${id}/lock`)).status).toBe(204)
  pass(1)
  expect((await visitor.post(SIGN_IN, CLERK)).status).toBe(200)
})

test('a sign-in under a name that looks like another’s takes back none of the guesses at that one', async () => {
  const { depot, visitor, signInThere } = await startWithBackend()
  await signInThere('clerk')
  depot.addUser('CLERK')
  const guess = async () => outcomeOf(await visitor.post(SIGN_IN, { ...CLERK, password: 'wrong' }))
  for (let count = 0; count < 4; count++) await guess()
  await signInThere('CLERK')
  expect([await guess(), await guess()]).toEqual([401, 'captcha'])
})

test('a second factor is asked for with a ticket, which works once and on any replica', async () => {
  const pass = fakeClock()
  const { url, depot, visitor, admin, addRole, enterOld, addReplica } = await startWithBackend()
  const { id, user } = await enterOld()
  await addRole('guarded', { secondFactor: true })
  await admin.patch(`/api/system/users/${id}`, { roles: ['guarded'] })
  // Only now, as a replica that is running hears of the role a moment later.
  const other = clientOf(await addReplica())
  expect((await user.get('/api/session')).status).toBe(401)
  await expect.poll(depot.signedIn).toEqual([])

  const asked = await visitor.post(SIGN_IN, CLERK)
  expect([outcomeOf(asked), asked.headers.get('set-cookie')]).toEqual(['second-factor-setup', null])
  const { ticket, setup } = asked.body
  expect(outcomeOf(await other.post(SIGN_IN, { ticket, code: '000000' }))).toBe('code-wrong')
  const done = await other.post(SIGN_IN, { ticket, code: codeFor(setup.secret) })
  expect(done.body).toMatchObject({ roles: ['guarded'], backend: { roles: ['clerk'] } })
  expect(depot.callsTo('/login')).toHaveLength(2)

  const code = codeFor(setup.secret, 1)
  const tooLate = because(401, 'Begin again')
  expect(await visitor.post(SIGN_IN, { ticket, code })).toMatchObject(tooLate)
  expect(await visitor.post(SIGN_IN, { ticket, code: '000000' })).toMatchObject(tooLate)
  expect(await visitor.post(SIGN_IN, { ticket: 'made up', code })).toMatchObject(tooLate)

  // Only with a ticket is a code counted against the user whom the back end has named.
  const abandoned = await visitor.post(SIGN_IN, { ...CLERK, code })
  expect(outcomeOf(abandoned)).toBe('code')
  const next = { ticket: abandoned.body.ticket, code: '000000' }
  for (let count = 0; count < 5; count++) await visitor.post(SIGN_IN, next)
  expect(outcomeOf(await visitor.post(SIGN_IN, { ...next, code }))).toBe('captcha')

  expect(depot.signedIn()).toEqual(['clerk', 'clerk'])
  pass(11)
  expect(await visitor.post(SIGN_IN, { ...next, code })).toMatchObject(tooLate)
  await expect.poll(depot.signedIn).toEqual(['clerk'])
  const kept = clientOf(url, done.headers.get('set-cookie')?.split(';')[0])
  expect((await kept.get('/api/session')).status).toBe(200)
})

test('a second factor that all need is asked for at the first sign-in, and its ticket gives one session', async () => {
  const { url, depot, settings, visitor, addReplica } = await startWithBackend()
  // It sweeps only as it starts, or it would end the session below.
  const strict = clientOf(
    await addReplica({ requireSecondFactor: true, backend: { ...settings.backend, beatMs: 1e6 } }),
  )
  const asked = await strict.post(SIGN_IN, CLERK)
  expect(outcomeOf(asked)).toBe('second-factor-setup')

  // The other replica asks for no code, so there only the ticket decides.
  const uses = Array.from({ length: 6 }, () => visitor.post(SIGN_IN, { ticket: asked.body.ticket }))
  const begun = (await Promise.all(uses)).filter(({ status }) => status === 200)
  expect(begun).toHaveLength(1)
  // While a renewal holds the sign-in, it looks as it did before the ticket was used.
  const { vault, kept } = await vaultOf(settings)
  expect(await vault.hold(kept, 600_000)).toBe(true)
  expect((await visitor.post(SIGN_IN, { ticket: asked.body.ticket })).status).toBe(401)
  await vault.release(kept.id)

  await clientOf(url, begun[0].headers.get('set-cookie')?.split(';')[0]).delete('/api/session')
  await expect.poll(depot.signedIn).toEqual([])
  expect(depot.callsTo('/login')).toHaveLength(1)
})
