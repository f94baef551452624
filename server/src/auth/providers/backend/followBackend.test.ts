import { expect, test } from 'vitest'
import { trailOf } from '../../../access/audit/fixtures/trail.ts'
import { pagesIn } from '../../../backend/fixtures/pagesIn.ts'
import { answering, DOWN } from '../../../backend/fixtures/startDepot.ts'
import { LIST, SIGN_IN, startWithBackend } from '../../../backend/fixtures/startWithBackend.ts'
import { clientOf, type Client } from '../../../fixtures/client.ts'
import { PASSWORD } from '../../../fixtures/startPortal.ts'
import { follow } from '../../../portal/events/fixtures/follow.ts'
import { fakeClock } from '../../signIn/fixtures/fakeClock.ts'

const USERS = '/api/system/users'

/** What the shell asks for by itself, which is no act of the user's. */
const shownTo = async (user: Client) => (await user.get('/api/portal')).body.session
const act = (user: Client) => user.get('/api/session/page?path=/old/index')

test('a change there reaches open pages on every replica once the user acts, and not before', async () => {
  const { depot, admin, signInThere, addReplica } = await startWithBackend()
  const clerk = await signInThere('clerk')
  const bearer = `Bearer ${depot.lastToken()}`
  const elsewhere = clientOf(await addReplica(), clerk.cookie)
  const next = await follow(elsewhere)
  const before = await shownTo(clerk)
  expect(await next()).toContain(before.backend.digest)
  const asked = () => depot.calls.filter(({ headers }) => headers.authorization === bearer).length

  depot.data.roles['clerk'] = ['stock:supplier:list']
  const askedAtSignIn = asked()
  const colleague = await signInThere('admin')
  for (const page of [clerk, elsewhere]) {
    expect((await shownTo(page)).backend).toEqual(before.backend)
    await page.post('/api/app-tickets/old', {})
  }
  // By the time that later acts have been looked at, these would have been too.
  for (const role of ['first', 'second']) {
    depot.data.users[0].roles = ['admin', role]
    await act(colleague)
    await expect.poll(async () => (await shownTo(colleague)).backend.roles).toContain(role)
  }
  expect(asked()).toBe(askedAtSignIn)

  await act(clerk)
  await expect.poll(next).not.toContain(before.backend.digest)
  const after = await shownTo(elsewhere)
  expect(after.backend.permissions).toEqual(['stock:supplier:list'])
  expect(pagesIn(after.menus)).toEqual(['/old/index', '/old/stock/supplier', '/old/user/profile'])
  await expect
    .poll(async () => (await trailOf(admin)).at(-1))
    .toMatchObject({
      action: 'backendRights.update',
      target: 'clerk@old',
      before: { codes: before.backend.permissions },
      after: { codes: ['stock:supplier:list'] },
    })
})

test('however busy a user is, the back end is asked about them once in a while', async () => {
  const { depot, signInThere } = await startWithBackend({ backend: { beatMs: 80 } })
  const clerk = await signInThere('clerk')
  const began = performance.now()
  // Once for the sign-in, and twice since.
  while (depot.callsTo('/getInfo').length < 3) await act(clerk)
  expect(performance.now() - began).toBeGreaterThan(15 * 80)
})

test('a session outlasts an outage with the menu that it had, and ends when the back end ends it', async () => {
  const { depot, log, enterOld } = await startWithBackend()
  const { user, frame } = await enterOld()
  const { menus } = await shownTo(user)
  const next = await follow(user)
  await next()

  for (const [fault, logged] of [
    [DOWN, 'GET /getInfo failed'],
    [answering('<h1>Maintenance</h1>'), 'not JSON'],
  ] as const) {
    depot.instead['*'] = fault
    await act(user)
    await expect.poll(() => log.join()).toContain(logged)
    expect((await shownTo(user)).menus).toEqual(menus)
  }
  delete depot.instead['*']

  // The old front end's own button.
  await frame.post('/prod-api/logout', {})
  await expect.poll(next).toContain('signed-out')
})

test('a token that has become someone else’s ends the session', async () => {
  const { depot, enterOld } = await startWithBackend()
  const { user, token } = await enterOld()
  depot.data.tokens.set(token, 1)
  await act(user)
  await expect.poll(() => shownTo(user)).toBeNull()
})

test('each way of ending a session ends that one at the back end, once, and no other', async () => {
  const { depot, admin, visitor, signInThere, enterOld, addReplica } = await startWithBackend()
  await addReplica()
  const { frame } = await enterOld('admin')
  const sessionOf = async (id: number) =>
    (await admin.get('/api/system/sessions')).body.items.find(({ userId }) => userId === id).id

  const ways: Record<string, (user: Client, id: number) => Promise<{ status: number }>> = {
    'sign-out': (user) => user.delete('/api/session'),
    'one, by an admin': async (_, id) =>
      admin.delete(`/api/system/sessions/${await sessionOf(id)}`),
    'all, by an admin': (_, id) => admin.delete(`${USERS}/${id}/sessions`),
    'from the profile': async (user, id) =>
      user.delete(`/api/profile/sessions/${await sessionOf(id)}`),
    'as another': (user) => user.post('/api/session', { username: 'sales', password: PASSWORD }),
    deleted: (_, id) => admin.delete(`${USERS}/${id}`),
    disabled: (_, id) => admin.patch(`${USERS}/${id}`, { enabled: false }),
  }
  for (const [way, end] of Object.entries(ways)) {
    const user = await signInThere('clerk')
    expect((await end(user, (await shownTo(user)).user.id)).status, way).toBeLessThan(300)
    await expect.poll(depot.signedIn, { message: way }).toEqual(['admin'])
  }
  expect(depot.callsTo('/logout')).toHaveLength(Object.keys(ways).length)
  expect(depot.callsTo('/logout')[0].headers['user-agent']).toMatch(/^Portico\/\d/)

  const refused = await visitor.post(SIGN_IN, { username: 'clerk', password: PASSWORD })
  expect(refused.body.detail).toContain('disabled in the portal')
  await expect.poll(depot.signedIn).toEqual(['admin'])

  depot.addUser('first')
  depot.addUser('second')
  await (await signInThere('first')).post(SIGN_IN, { username: 'second', password: PASSWORD })
  await expect.poll(depot.signedIn).toEqual(['admin', 'second'])
  expect((await frame.get(`/prod-api${LIST}`)).body.code).toBe(200)
})

test('so do the limits on idle time and on a session’s life', async () => {
  const pass = fakeClock()
  const { depot, signInThere } = await startWithBackend({ sessionIdleMinutes: 40, sessionHours: 1 })
  await signInThere('admin')
  const busy = await signInThere('clerk')
  pass(30)
  await act(busy)
  pass(20)
  await expect.poll(depot.signedIn).toEqual(['clerk'])
  await act(busy)
  pass(11)
  await expect.poll(depot.signedIn).toEqual([])
})

test('a sign-out that finds the back end down is tried again, even after a restart', async () => {
  const pass = fakeClock()
  const { portal, depot, log, signInThere, addReplica } = await startWithBackend()
  const clerk = await signInThere('clerk')
  depot.instead['/logout'] = DOWN
  expect((await clerk.delete('/api/session')).status).toBe(204)
  await expect.poll(() => log.join()).toContain('POST /logout failed')

  depot.instead['/logout'] = answering('<h1>Error</h1>', 500)
  pass(1)
  await expect.poll(() => log.join()).toContain('sign-out answered 500')
  await portal.close()

  delete depot.instead['/logout']
  await addReplica()
  expect([depot.signedIn(), depot.callsTo('/logout').length]).toEqual([['clerk'], 2])
  pass(600)
  await expect.poll(depot.signedIn).toEqual([])
})
