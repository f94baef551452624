import { expect, onTestFinished, test, vi } from 'vitest'
import { startPortal } from '../fixtures/startPortal.ts'
import { upload } from '../imports/fixtures/upload.ts'

const password = 'my very own words'
const tokenOf = ({ url }: { url: string }): string => new URL(url).hash.slice(1)

async function startWithLinks() {
  const started = await startPortal()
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
