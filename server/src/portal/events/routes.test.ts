import { expect, onTestFinished, test, vi } from 'vitest'
import type { Client } from '../../fixtures/client.ts'
import { ID, startPortal } from '../../fixtures/startPortal.ts'
import { follow } from './fixtures/follow.ts'

const SIGNED_OUT = 'event: signed-out\ndata: {}'
const revisionEvent = (revision: number) => `event: revision\ndata: {"revision":${revision}}`

test('tells the revision on connect, after a change, and as a heartbeat', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const { admin, actAs } = await startPortal()
  onTestFinished(() => void vi.useRealTimers())
  const next = await follow(await actAs('sales', { nodes: ['shop.orders'] }))
  const { revision } = await admin.session()
  expect(await next()).toBe(revisionEvent(revision))

  expect((await admin.patch('/api/system/users/1', { enabled: false })).status).toBe(409)
  await admin.patch('/api/system/apps/shop', { enabled: false })
  expect(await next()).toBe(revisionEvent(revision + 1))

  vi.advanceTimersByTime(20_000)
  expect(await next()).toBe(revisionEvent(revision + 1))
})

const user = `/api/system/users/${ID.sales}`

test.each<[string, (admin: Client, self: Client) => Promise<unknown>]>([
  ['signs out', (_, self) => self.delete('/api/session')],
  ['is disabled', (admin) => admin.patch(user, { enabled: false })],
  ['is deleted', (admin) => admin.delete(user)],
  [
    'gets a new password',
    (admin) => admin.call('PUT', `${user}/password`, { password: 'a new password' }),
  ],
])('the stream and the session end when the user %s', async (_, end) => {
  const { admin, signIn } = await startPortal()
  const self = await signIn('sales')
  const next = await follow(self)
  await next()
  await end(admin, self)
  expect([await next(), await next()]).toEqual([SIGNED_OUT, undefined])

  await admin.patch(user, { enabled: true })
  expect((await self.get('/api/session')).status).toBe(401)
})

test('closing the portal ends its streams without signing anyone out', async () => {
  const { admin, portal } = await startPortal()
  const next = await follow(admin)
  await next()
  await portal.close()
  expect(await next()).toBeUndefined()
})
