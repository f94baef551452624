import { expect, test } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import type { Client } from '../../fixtures/client.ts'
import { ID, startPortal } from '../../fixtures/startPortal.ts'
import { fakeClock } from '../signIn/fixtures/fakeClock.ts'

const SESSIONS = '/api/system/sessions'

const online = async (client: Client, query = ''): Promise<string[]> =>
  (await client.get(SESSIONS + query)).body.items
    .map((s: { username: string }) => s.username)
    .sort()

test('an admin sees who is online and ends their sessions, within the scope', async () => {
  const { admin, actAs, signIn } = await startPortal()
  const nodes = [
    await addCode(admin, 'system:session:list'),
    await addCode(admin, 'system:session:end'),
  ]
  const lead = await actAs('sales', { nodes, scope: 'departmentAndBelow' })
  for (const name of ['north', 'north', 'north', 'support']) await signIn(name)
  const idOf = async (name: string) =>
    (await admin.get(`${SESSIONS}?search=${name}`)).body.items[0].id

  expect(await online(lead)).toEqual(['north', 'north', 'north', 'sales'])
  expect((await lead.delete(`${SESSIONS}/${await idOf('support')}`)).status).toBe(404)
  expect((await lead.delete(`/api/system/users/${ID.support}/sessions`)).status).toBe(404)
  await signIn('sales')
  const impact = async (query = '') => (await lead.get(`${SESSIONS}/impact${query}`)).body
  expect(await impact()).toEqual({ sessions: 4, users: 2 })
  expect(await impact(`?userId=${ID.sales}`)).toEqual({ sessions: 1, users: 1 })
  expect(await impact(`?userId=${ID.support}`)).toEqual({ sessions: 0, users: 0 })
  await lead.delete(`/api/system/users/${ID.sales}/sessions?others=true`)
  expect(await online(lead, '?search=sales')).toEqual(['sales'])

  await lead.delete(`${SESSIONS}/${await idOf('north')}`)
  expect(await online(lead, '?search=NOR')).toEqual(['north', 'north'])
  expect((await lead.delete(SESSIONS)).status).toBe(400)
  await lead.delete(`${SESSIONS}?all=true`)
  expect(await online(admin)).toEqual(['admin', 'sales', 'support'])
  await admin.delete(`/api/system/users/${ID.sales}/sessions`)
  expect((await lead.get('/api/session')).status).toBe(401)
})

test('both limits can be set, and a session past one is not online', async () => {
  const { admin, signIn } = await startPortal({ sessionIdleMinutes: 25, sessionHours: 1 })
  await signIn('sales')
  const wait = fakeClock()
  wait(21)
  expect(await online(admin)).toEqual(['admin', 'sales'])
  wait(21)
  expect(await online(admin)).toEqual(['admin'])
  wait(21)
  expect((await admin.get(SESSIONS)).status).toBe(401)
})
