import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDatabaseOf } from '../../access/audit/fixtures/openDatabaseOf.ts'
import { startReplica } from '../../access/replicas/fixtures/startReplica.ts'
import { clientOf, type Client } from '../../fixtures/client.ts'
import { databaseIn } from '../../fixtures/database.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { ID, NORTH, SALES, startPortal, SUPPORT } from '../../fixtures/startPortal.ts'
import { follow } from './fixtures/follow.ts'

const USER = `/api/system/users/${ID.sales}`
const MENUS = '/api/system/menus'
const ROLE = '/api/system/roles/sales0'

/** A stream, and what it says until it has caught up with a revision. */
async function openPage(client: Client) {
  const next = await follow(client)
  const hear = async () => JSON.parse((await next()).split('data: ')[1])
  await hear()
  let session = await client.session()

  /** Whether the page was woken. If not, its session must be as it was. */
  return async function catchUp(revision: number): Promise<boolean> {
    let news = await hear()
    while (news.revision !== revision) news = await hear()
    const isWoken = (news.since ?? revision) > session.revision
    const now = await client.session()
    if (isWoken) session = now
    else expect(now).toEqual({ ...session, revision })
    return isWoken
  }
}

test('a write wakes only the pages that it concerns, on each replica', async () => {
  const intervals = vi.spyOn(globalThis, 'setInterval')
  onTestFinished(() => intervals.mockRestore())
  const database = await databaseIn(folderWith())
  const { admin, actAs, url } = await startPortal(database)
  const replica = await startReplica(database)
  // A faked clock would also run out the replicas' patience with the database.
  const heartbeats = intervals.mock.calls.flatMap(([beat, ms], index) => {
    if (ms !== 20_000) return []
    clearInterval(intervals.mock.results[index].value)
    return beat
  })
  const users = {
    sales: await actAs('sales', { nodes: ['shop.orders'] }),
    north: await actAs('north', { nodes: ['shop.orders'] }),
  }
  const link = { type: 'link', title: { en: 'Link' }, url: 'https://example.com' }
  await admin.post(MENUS, { key: 'help', type: 'directory', title: { en: 'Help' } })
  await admin.post(MENUS, { ...link, key: 'wiki', parent: 'help' })
  await admin.post(MENUS, { ...link, key: 'news' })
  const other = clientOf(replica.url, admin.cookie)
  async function settle(): Promise<number> {
    const { revision } = await admin.session()
    while ((await other.session()).revision !== revision) await setTimeout(20)
    return revision
  }
  await settle()
  const pages = []
  for (const [name, { cookie }] of Object.entries(users)) {
    for (const at of [url, replica.url]) pages.push([name, await openPage(clientOf(at, cookie))])
  }

  const steps: [string, object, string[]][] = [
    [USER, { phone: '555 0100' }, []],
    [USER, { name: 'Sal' }, ['sales']],
    [USER, { name: 'Sal' }, []],
    [USER, { departmentId: NORTH }, ['sales']],
    [ROLE, { name: 'Sellers', description: 'They sell' }, []],
    [ROLE, { landing: 'shop.orders' }, ['sales']],
    [ROLE, { enabled: false }, ['sales']],
    [ROLE, { enabled: true }, ['sales']],
    [USER, { roles: ['north0'] }, ['sales']],
    [ROLE, { scope: 'own' }, []],
    ['/api/system/roles/north0', { scope: 'own' }, ['sales', 'north']],
    [`/api/system/departments/${SALES}`, { name: 'Trade' }, []],
    [USER, { departmentId: SALES, roles: ['sales0'] }, ['sales']],
    [ROLE, { scope: 'departmentAndBelow', nodes: ['shop.orders'] }, ['sales']],
    [`/api/system/departments/${NORTH}`, { name: 'Uplands' }, ['north']],
    [`/api/system/departments/${SUPPORT}`, { parentId: SALES }, ['sales']],
    ['/api/system/apps/shop', { props: { tax: 7 } }, ['sales', 'north']],
    ['/api/system/roles/north0', { nodes: ['wiki'] }, ['north']],
    ['/api/system/apps/shop', { props: { tax: 8 } }, ['sales']],
    [`${MENUS}/shop.stock`, { path: '/shop/shelves' }, ['sales']],
    [`${MENUS}/system.users`, { title: { en: 'People' } }, []],
    [`${MENUS}/help`, { title: { en: 'Aid' } }, ['north']],
    [`${MENUS}/shop`, { parent: 'help' }, ['sales', 'north']],
    [`${MENUS}/wiki`, { enabled: false }, ['sales', 'north']],
    [`${MENUS}/help`, { enabled: false }, ['sales', 'north']],
    [`${MENUS}/news`, { everyone: true }, ['sales', 'north']],
    [`${MENUS}/news`, { everyone: false }, ['sales', 'north']],
    [`${MENUS}/news`, { title: { en: 'Tidings' } }, []],
  ]
  for (const [path, change, expected] of steps) {
    expect((await admin.patch(path, change)).status).toBe(200)
    const revision = await settle()
    const woken = []
    for (const [name, catchUp] of pages) {
      // Those that it concerns must hear of it with no heartbeat.
      if (expected.includes(name) && (await catchUp(revision))) woken.push(name)
    }
    for (const beat of heartbeats) beat()
    for (const [name, catchUp] of pages) if (await catchUp(revision)) woken.push(name)
    expect({ change, woken }).toEqual({ change, woken: expected.flatMap((name) => [name, name]) })
  }
})

test('a page that a write does not concern is sent nothing', async () => {
  const { admin, signIn } = await startPortal()
  const next = await follow(await signIn('sales'))
  await next()
  await admin.patch(USER, { phone: '555 0100' })
  await admin.patch(`/api/system/users/${ID.north}`, { name: 'Nora' })
  await admin.patch(USER, { name: 'Sal' })
  expect(await next()).toContain(`{"revision":${(await admin.session()).revision}}`)
})

test('a write that logs nothing wakes every page', async () => {
  const dataDir = folderWith()
  const { admin } = await startPortal({ dataDir })
  const { revision } = await admin.session()
  const next = await follow(admin)
  await next()
  const db = await openDatabaseOf(dataDir)
  await db
    .updateTable('portal')
    .set('revision', revision + 1)
    .execute()
  expect(await next()).toContain(`{"revision":${revision + 1}}`)
})
