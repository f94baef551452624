import { expect, onTestFinished, test, vi } from 'vitest'
import { upload } from '../../admin/imports/fixtures/upload.ts'
import { clientOf } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, startPortal } from '../../fixtures/startPortal.ts'
import { openPortal, readSettings, type Settings } from '../../index.ts'

const USERS = '/api/system/users'
/** Nobody signs in with it, so the provider is never called. */
const { sso: SSO } = readSettings({
  PORTICO_PUBLIC_URL: 'http://127.0.0.1',
  PORTICO_OIDC_ISSUER: 'http://127.0.0.1',
  PORTICO_OIDC_CLIENT_ID: 'portico',
})
const password = 'my very own words'
const tokenOf = ({ url }: { url: string }): string => new URL(url).hash.slice(1)

async function startWithLinks(settings?: Partial<Settings>) {
  const started = await startPortal(settings)
  const file = 'username,name,roles\nana,Ana,\nbo,Bo,admin'
  const { invitations } = (await upload(started.admin, 'users/import', file)).body
  const activate = async (token: string) =>
    (await started.visitor.post('/api/activation', { token, password })).status
  return { ...started, activate, ana: tokenOf(invitations[0]), bo: tokenOf(invitations[1]) }
}

test('a link works once, and only until it expires', async () => {
  const { visitor, signIn, activate, ana, bo } = await startWithLinks()
  const owner = await visitor.post('/api/activation/check', { token: ana })
  expect(owner.body).toEqual({ username: 'ana', name: 'Ana' })
  expect((await Promise.all([activate(ana), activate(ana)])).sort()).toEqual([204, 404])
  await signIn('ana', password)

  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + 7 * 24 * 60 * 60_000 + 1)
  expect(await activate(bo)).toBe(404)
})

test('a new link or a password ends the old link, and nobody gets one for a stronger user', async () => {
  const { admin, actAs, activate, ana, bo } = await startWithLinks()
  const helpDesk = await actAs('support', { nodes: ['system.users.resetPassword'] })
  expect((await helpDesk.post('/api/system/users/activation-links', {})).status).toBe(403)
  const { body } = await helpDesk.post('/api/system/users/activation-links?search=ana', {})
  expect(body.items).toMatchObject([{ username: 'ana' }])
  expect([await activate(ana), await activate(tokenOf(body.items[0]))]).toEqual([404, 204])

  await admin.call('PUT', '/api/system/users/6/password', { password: 'set by an admin' })
  expect(await activate(bo)).toBe(404)
})

test('a link opens no more than its maker could give, and does not outlive a disabling', async () => {
  const { admin, visitor, actAs, addRole } = await startWithLinks()
  const helpDesk = await actAs('support', { nodes: ['system.users.resetPassword'] })
  const { body } = await helpDesk.post(`${USERS}/activation-links?search=ana`, {})
  const check = async () =>
    (await visitor.post('/api/activation/check', { token: tokenOf(body.items[0]) })).status
  await addRole('clerk', {})
  await admin.patch(`${USERS}/5`, { roles: ['clerk'] })
  expect(await check()).toBe(200)

  await admin.patch('/api/system/roles/clerk', { nodes: ['shop.stock'] })
  expect(await check()).toBe(404)
  await admin.patch(`${USERS}/5`, { roles: [] })
  await admin.patch(`${USERS}/${ID.support}`, { enabled: false })
  expect(await check()).toBe(404)
  await admin.patch(`${USERS}/${ID.support}`, { enabled: true })
  expect(await check()).toBe(200)

  for (const enabled of [false, true]) await admin.patch(`${USERS}/5`, { enabled })
  expect(await check()).toBe(404)
})

test('a user of single sign-on gets no link, and loses the one that they had', async () => {
  const { admin, activate, ana } = await startWithLinks({ sso: SSO })
  await admin.call('PUT', `${USERS}/5/sso`, { subject: 'ana' })
  expect(await activate(ana)).toBe(404)
  const { body } = await admin.post(`${USERS}/activation-links`, {})
  expect(body.items).toMatchObject([{ username: 'bo' }])
})

test('a dead link says why, and names nobody', async () => {
  const { admin, visitor, actAs, activate } = await startWithLinks()
  const reasonOf = async (token: string) => {
    const { status, body } = await visitor.post('/api/activation/check', { token })
    expect(status).toBe(404)
    expect(JSON.stringify(body)).not.toMatch(/newcomer/i)
    return body.detail
  }
  const adder = await actAs('support', { nodes: ['system.users.add'] })
  let count = 0
  async function add(by = admin) {
    const { body } = await by.post(USERS, {
      username: `newcomer${count++}`,
      name: 'Newcomer',
      invite: true,
    })
    return { id: body.id, url: `${USERS}/${body.id}`, token: tokenOf(body.invitation) }
  }

  const used = await add()
  await activate(used.token)
  expect(await reasonOf(used.token)).toMatch('has been used')
  expect(await reasonOf(used.token.slice(0, -1))).toMatch('does not know this link')

  const replaced = await add()
  await admin.post(`${USERS}/activation-links?ids=${replaced.id}`, {})
  expect(await reasonOf(replaced.token)).toMatch('A newer link')

  const disabled = await add()
  await admin.patch(disabled.url, { enabled: false })
  expect(await reasonOf(disabled.token)).toMatch('was disabled')

  const deleted = await add()
  await admin.delete(deleted.url)
  expect(await reasonOf(deleted.token)).toMatch('has been deleted')

  const reset = await add()
  await admin.call('PUT', `${reset.url}/password`, { password })
  expect(await reasonOf(reset.token)).toMatch('has a password')

  const orphan = await add(adder)
  await admin.patch(`${USERS}/${ID.support}`, { enabled: false })
  expect(await reasonOf(orphan.token)).toMatch('Whoever made this link')
  await admin.delete(`${USERS}/${ID.support}`)
  expect(await reasonOf(orphan.token)).toMatch('Whoever made this link')

  const expired = await add()
  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + 7 * 24 * 60 * 60_000 + 1)
  expect(await reasonOf(expired.token)).toMatch('has expired')
})

test('links are for the chosen users who are enabled and waiting, as was said first', async () => {
  const { admin, actAs, activate, ana, bo } = await startWithLinks()
  const off = await admin.post(USERS, { username: 'cy', name: 'Cy', enabled: false, invite: true })
  expect(off.body).not.toHaveProperty('invitation')
  expect((await admin.get(`${USERS}?activated=false`)).body.items).toMatchObject([
    { username: 'ana', awaitsActivation: { linkExpiresAt: expect.any(String) } },
    { username: 'bo' },
    { username: 'cy', awaitsActivation: { linkExpiresAt: null } },
  ])
  expect((await admin.get(`${USERS}?activated=true`)).body.total).toBe(4)
  expect((await admin.get(`${USERS}/export?activated=true`)).body).not.toContain('Ana')

  const links = `${USERS}/activation-links`
  const chosen = `ids=${ID.sales},5,7`
  const impact = await admin.get(`${links}/impact?${chosen}`)
  expect(impact.body).toEqual({ links: 1, replaced: 1, disabled: 1, activated: 1 })
  const lead = await actAs('north', { nodes: ['system.users.resetPassword'], scope: 'department' })
  const hidden = await lead.get(`${links}/impact?${chosen}`)
  expect(hidden.body).toEqual({ links: 0, replaced: 0, disabled: 0, activated: 0 })

  expect((await admin.post(`${links}?ids=`, {})).status).toBe(400)
  expect((await admin.post(`${links}?expected=1`, {})).status).toBe(409)
  const { body } = await admin.post(`${links}?${chosen}&expected=1`, {})
  expect(body.items).toMatchObject([{ username: 'ana' }])
  expect([await activate(ana), await activate(bo)]).toEqual([404, 204])
  expect((await admin.get(`${USERS}?activated=false`)).body.total).toBe(2)
})

test('no links are made while passwords are off', async () => {
  const dataDir = folderWith()
  const { portal, admin } = await startPortal({ dataDir })
  await portal.close()
  const settings = readSettings({ PORTICO_PORT: '0', PORTICO_LOG_LEVEL: 'warn' })
  const database = await databaseIn(dataDir)
  const again = await openPortal({ ...settings, ...database, dataDir, passwordSignIn: false })
  onTestFinished(again.close)
  const client = clientOf(await again.listen(), admin.cookie)

  const { body } = await upload(client, 'users/import', 'username,name\nana,Ana')
  expect(body).toMatchObject({ counts: { create: 1 }, invitations: [] })
  expect((await client.post(`${USERS}/activation-links`, {})).status).toBe(409)
  expect((await client.get(`${USERS}?activated=false`)).body.total).toBe(0)
})
