import { expect, onTestFinished, test } from 'vitest'
import { trailOf } from '../audit/fixtures/trail.ts'
import { ID, NORTH, pageWith, SALES, startPortal } from '../fixtures/startPortal.ts'
import { readSettings } from '../index.ts'
import { codeFor } from '../signIn/fixtures/authenticator.ts'
import { browserOf, outcomeOf, type Browser } from '../signIn/fixtures/browserOf.ts'
import { startProvider } from './fixtures/startProvider.ts'

/** The test follows the provider's redirect by hand, so nothing needs to listen here. */
const PUBLIC_URL = 'http://127.0.0.1:1'

async function startWithProvider(env: Record<string, string> = {}) {
  const provider = await startProvider(PUBLIC_URL)
  onTestFinished(provider.close)
  const { sso } = readSettings({ ...provider.settings, ...env })
  const portal = await startPortal({ sso })

  /** Signs in at the provider. Returns the path and query that it sends the browser back to. */
  async function visitProvider(browser: Browser, account: string, start = '/api/sso') {
    const there = browserOf(provider.issuer)
    let url = new URL((await browser.call('POST', start, {})).body.url)
    while (url.origin === provider.issuer) {
      const { headers } = await there.call(
        'GET',
        url.pathname + (url.search || `?account=${account}`),
      )
      url = new URL(headers.get('location') ?? '', url)
    }
    return url.pathname + url.search
  }

  async function comeBack(browser: Browser, callback: string) {
    const { headers } = await browser.call('GET', callback)
    return new URL(headers.get('location') ?? '', PUBLIC_URL).searchParams.get('sso')
  }

  /** The session, or else what went wrong. */
  async function signInAs(account: string, browser = browserOf(portal.url)) {
    const outcome = await comeBack(browser, await visitProvider(browser, account))
    const reply = await browser.call('POST', '/api/sso/session', {})
    if (reply.status === 200) return reply.body
    return outcome === 'verified' ? outcomeOf(reply) : outcome
  }

  const link = (id: number, subject: string | null, client = portal.admin) =>
    client.call('PUT', `/api/system/users/${id}/sso`, { subject })

  return { ...portal, provider, visitProvider, comeBack, signInAs, link }
}

test('accounts link by subject, never by name or email, and only by someone who may', async () => {
  const { provider, admin, actAs, signInAs, link, url, visitProvider, comeBack } =
    await startWithProvider()
  await admin.patch(`/api/system/users/${ID.sales}`, { email: 'sales@example.com' })
  provider.accounts['s1'] = { preferred_username: 'sales', email: 'sales@example.com' }
  expect(await signInAs('s1')).toBe('unknown')
  expect(provider.credentials).toEqual(['portico:the%20client%20secret-_.~%2B'])

  await link(ID.sales, 's1')
  expect(await signInAs('s1')).toMatchObject({ user: { id: ID.sales } })
  expect((await link(ID.north, 's1')).status).toBe(409)
  const desk = await actAs('support', { nodes: pageWith('system.users', 'resetPassword') })
  expect((await link(ID.admin, 'theirs', desk)).status).toBe(403)
  await admin.patch(`/api/system/users/${ID.sales}`, { enabled: false })
  expect(await signInAs('s1')).toBe('unknown')

  const north = browserOf(url)
  await north.signIn('north')
  const linkOwn = async (subject: string) =>
    comeBack(north, await visitProvider(north, subject, '/api/profile/sso'))
  expect([await linkOwn('s1'), await linkOwn('n1')]).toEqual(['taken', 'linked'])
  expect(await signInAs('n1')).toMatchObject({ user: { id: ID.north } })
})

test('a first sign-in can make the user, and every sign-in applies the mapping', async () => {
  const { provider, admin, addRole, signInAs } = await startWithProvider({
    PORTICO_OIDC_CREATE_USERS: 'true',
    PORTICO_OIDC_ROLES: '{"staff": "reader", "leads": ["reader", "lead", "missing"]}',
    PORTICO_OIDC_DEPARTMENT_CLAIM: 'unit',
  })
  for (const key of ['reader', 'lead', 'manual']) await addRole(key, {})
  await admin.patch(`/api/system/departments/${SALES}`, { externalId: 'D-2' })
  await admin.patch(`/api/system/departments/${NORTH}`, { externalId: 'D-3' })
  provider.accounts['twin'] = { preferred_username: 'Admin' }
  expect(await signInAs('twin')).toBe('taken')

  const profile = { preferred_username: 'new', name: 'New' }
  provider.accounts['n'] = { ...profile, groups: ['leads', 'admin'], unit: 'D-2' }
  const first = await signInAs('n')
  expect(first).toMatchObject({
    user: { username: 'new', name: 'New', department: { id: SALES } },
    roles: ['lead', 'reader'],
  })
  expect((await signInAs('n')).revision).toBe(first.revision)

  await admin.patch(`/api/system/users/${first.user.id}`, { roles: ['lead', 'manual'] })
  provider.accounts['n'] = { ...profile, groups: 'staff', unit: 'D-3' }
  expect(await signInAs('n')).toMatchObject({
    user: { department: { id: NORTH } },
    roles: ['manual', 'reader'],
  })
  provider.accounts['n'] = profile
  expect(await signInAs('n')).toMatchObject({ user: { department: null }, roles: ['manual'] })
})

test('a department claim leads only where an admin has said', async () => {
  const { provider, admin, actAs, link, signInAs } = await startWithProvider({
    PORTICO_OIDC_DEPARTMENT_CLAIM: 'unit',
  })
  const [departments, north] = ['/api/system/departments', `/api/system/departments/${NORTH}`]
  const nodes = pageWith('system.departments', 'add', 'edit')
  const editor = await actAs('sales', { nodes, scope: 'all' })
  const placeOf = async () => (await signInAs('s')).user.department?.id
  await link(ID.support, 's')
  provider.accounts['s'] = { unit: 'Finance' }

  expect((await editor.patch(north, { name: 'Finance' })).status).toBe(200)
  const inFile = [{ path: ['Head office', 'Support'], externalId: 'Finance' }]
  for (const refused of [
    await editor.patch(north, { externalId: 'Finance' }),
    await editor.post(departments, { name: 'New', externalId: 'Finance' }),
    await editor.post('/api/system/config', { version: 1, departments: inFile }),
  ]) {
    expect(refused).toMatchObject({ status: 403, body: { errors: [{ field: 'externalId' }] } })
  }
  expect(await placeOf()).toBeUndefined()

  await admin.patch(north, { externalId: 'Finance', enabled: false })
  expect(await placeOf()).toBeUndefined()
  await admin.patch(north, { enabled: true })
  expect(await placeOf()).toBe(NORTH)
  // A disabled department takes nobody new, and keeps those that it has.
  expect((await editor.patch(north, { enabled: false })).status).toBe(200)
  expect(await placeOf()).toBe(NORTH)
})

test('an answer counts once, in the browser that asked, if it is signed and recent', async () => {
  const { provider, admin, url, link, signInAs, visitProvider, comeBack } =
    await startWithProvider()
  await link(ID.sales, 's')
  for (const faults of [
    { signature: true },
    { idToken: { iss: 'http://127.0.0.1:2' } },
    { idToken: { auth_time: 1 } },
  ]) {
    provider.fail(faults)
    expect(await signInAs('s')).toBe('failed')
  }
  provider.fail({})

  const [browser, other] = [browserOf(url), browserOf(url)]
  const callback = await visitProvider(browser, 's')
  expect(await comeBack(other, callback)).toBe('failed')
  expect(await comeBack(browser, callback)).toBe('verified')
  for (const [name, value] of browser.cookies) other.cookies.set(name, value)
  const finish = async (who: Browser) => outcomeOf(await who.call('POST', '/api/sso/session', {}))
  expect([await finish(browser), await finish(other)]).toEqual([200, 'sso-failed'])
  expect(JSON.stringify(await trailOf(admin))).not.toMatch(/eyJ|code=|client secret/)
})

test('a role’s second factor is asked for, unless the provider says that it did', async () => {
  const { provider, admin, addRole, url, link, signInAs } = await startWithProvider()
  await addRole('guarded', { secondFactor: true })
  await admin.patch(`/api/system/users/${ID.sales}`, { roles: ['guarded'] })
  await link(ID.sales, 's')

  const browser = browserOf(url)
  expect(await signInAs('s', browser)).toBe('second-factor-setup')
  const { setup } = (await browser.call('POST', '/api/sso/session', {})).body
  await browser.call('POST', '/api/sso/session', { code: codeFor(setup.secret) })
  expect(await browser.isSignedIn()).toBe(true)
  expect(await signInAs('s')).toBe('code')

  provider.fail({ idToken: { amr: ['pwd', 'mfa'] } })
  expect(await signInAs('s')).toMatchObject({ roles: ['guarded'] })
})
