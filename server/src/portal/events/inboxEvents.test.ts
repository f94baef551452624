import { expect, test } from 'vitest'
import { startReplica } from '../../access/replicas/fixtures/startReplica.ts'
import { senderFor } from '../../apps/notices/fixtures/senderFor.ts'
import { clientOf, type Client } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, NORTH, SALES, startPortal } from '../../fixtures/startPortal.ts'
import { follow } from './fixtures/follow.ts'

const code = 'shop:order:list'
const role = { nodes: ['shop.orders'], scope: 'department' }
const inDepartment = (departmentId: number) => ({ code, row: { departmentId, ownerId: null } })

test('another replica wakes only the pages that a write concerns, and no script', async () => {
  const database = await databaseIn(folderWith())
  const { url, admin, actAs, signIn } = await startPortal(database)
  const [sales, north] = [await actAs('sales', role), await actAs('north', role)]
  const support = await signIn('support')
  const { notify, count } = await senderFor(url, admin)
  const replica = await startReplica(database)

  const heard: string[] = []
  async function listen(name: string, { cookie }: Client, query = '?inbox'): Promise<void> {
    const next = await follow(clientOf(replica.url, cookie), query)
    for (let event; (event = await next());) {
      if (event.startsWith('event: inbox')) heard.push(event.includes('true') ? name : `-${name}`)
    }
  }
  /** A page that was woken for nothing fails this call or the next. */
  async function expectHeard(...names: string[]): Promise<void> {
    await expect.poll(() => heard.toSorted()).toEqual(names.sort())
    heard.length = 0
  }

  for (const [name, user] of Object.entries({ sales, north, support })) void listen(name, user)
  void listen('script', sales, '')
  await expectHeard('-sales', '-north', '-support')

  await notify({ code }, 'holders')
  await expectHeard('sales', 'north')
  await notify({ users: [ID.north, ID.support] }, 'named')
  await expectHeard('north')
  await count([
    [inDepartment(SALES), 1],
    [inDepartment(NORTH), 1],
  ])
  await expectHeard('sales', 'north')
  await count([[inDepartment(SALES), 1]])
  await expectHeard('north')

  void listen('second window', sales)
  await expectHeard('second window')
  await sales.post('/api/inbox/read', { id: 1 })
  await expectHeard('sales', 'second window')

  await admin.patch(`/api/system/users/${ID.sales}`, { roles: [] })
  await admin.patch(`/api/system/users/${ID.support}`, { roles: ['sales0'] })
  const there = clientOf(replica.url, support.cookie)
  await expect.poll(async () => (await there.session()).roles).toEqual(['sales0'])
  await notify({ code }, 'again')
  await expectHeard('north', 'support')
})
