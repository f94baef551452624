import { expect, test } from 'vitest'
import { clientOf } from '../../fixtures/client.ts'
import { PASSWORD, startPortal } from '../../fixtures/startPortal.ts'
import { browserOf, outcomeOf } from '../signIn/fixtures/browserOf.ts'
import { fakeClock } from '../signIn/fixtures/fakeClock.ts'

const SESSIONS = '/api/profile/sessions'
const newPassword = 'quite another one'

test('changing the password needs the current one, and ends every earlier token at once', async () => {
  const { signIn, url } = await startPortal()
  const [user, elsewhere] = [await signIn('sales'), await signIn('sales')]
  const change = (password: string, client = user) =>
    client.call('PUT', '/api/profile/password', { password, newPassword })

  expect(outcomeOf(await change('wrong'))).toBe('password-wrong')
  const renewed = clientOf(url, (await change(PASSWORD)).headers.get('set-cookie')?.split(';')[0])
  const statuses = [user, elsewhere, renewed].map(async (c) => (await c.get('/api/session')).status)
  expect(await Promise.all(statuses)).toEqual([401, 401, 200])

  for (let guess = 0; guess < 5; guess++) await change('wrong', renewed)
  expect(outcomeOf(await change(newPassword, renewed))).toBe('wait')
})

test('a user lists and ends their own sessions, and nobody else’s', async () => {
  const { signIn, admin } = await startPortal()
  const [user, second, third] = [
    await signIn('sales'),
    await signIn('sales'),
    await signIn('sales'),
  ]
  const idOf = async (client: typeof user) =>
    (await client.get(SESSIONS)).body.items.find(({ current }: { current: boolean }) => current).id

  expect((await user.get(SESSIONS)).body.total).toBe(3)
  expect((await user.delete(`${SESSIONS}/${await idOf(admin)}`)).status).toBe(404)
  await user.delete(`${SESSIONS}/${await idOf(second)}`)
  expect([(await second.get(SESSIONS)).status, (await third.get(SESSIONS)).status]).toEqual([
    401, 200,
  ])
  await user.delete(SESSIONS)
  expect((await user.get(SESSIONS)).body.items).toMatchObject([{ current: true }])
  expect((await admin.get(SESSIONS)).status).toBe(200)
})

test('changing how one signs in needs a sign-in within ten minutes', async () => {
  const { url } = await startPortal()
  const browser = browserOf(url)
  await browser.signIn('sales')
  fakeClock()(11)
  for (const [method, path] of [
    ['POST', 'second-factor'],
    ['DELETE', 'second-factor'],
    ['POST', 'recovery-codes'],
    ['POST', 'sso'],
    ['DELETE', 'sessions'],
    ['DELETE', 'sessions/any'],
  ] as const) {
    expect(outcomeOf(await browser.call(method, `/api/profile/${path}`))).toBe('sign-in-again')
  }
  await browser.signIn('sales')
  expect((await browser.call('POST', '/api/profile/second-factor')).status).toBe(200)
})
