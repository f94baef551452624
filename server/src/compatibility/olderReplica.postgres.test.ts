import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { rotateSigningKeys } from '../apps/identityTokens/signingKeys.ts'
import { clientOf } from '../fixtures/client.ts'
import { databaseIn } from '../fixtures/database.ts'
import { folderWith } from '../fixtures/folders.ts'
import { openPortal, readSettings } from '../index.ts'
import type { DatabaseSettings } from '../platform/database/connect.ts'
import { openDatabase } from '../platform/database/openDatabase.ts'
import { FORMS, openSample, sampleOf } from './fixtures/openSample.ts'
import { UPGRADE } from './released.ts'

const { clerkCookie, writes } = JSON.parse(readFileSync(join(UPGRADE, 'replica.json'), 'utf8'))

async function connectTo({ databaseUrl }: DatabaseSettings): Promise<pg.Client> {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

test('what a replica of 0.1.0 writes holds on a new one from the next request', async () => {
  const { url, database } = await openSample('0.1.0')
  const { adminCookie, apiToken } = sampleOf('0.1.0')
  const older = await connectTo(database)
  const write = (name: string) => older.query(writes[name].join('\n'))
  const [admin, clerk] = [clientOf(url, adminCookie), clientOf(url, clerkCookie)]
  const script = () =>
    clientOf(url).get('/api/system/users', { authorization: `Bearer ${apiToken}` })
  const shopOf = async () => (await admin.session()).apps.find(({ name }) => name === 'shop')

  await write('signIn')
  expect((await clerk.session()).permissions).toContain('shop:order:list')

  await write('addUser')
  const { body } = await admin.get('/api/system/audit/worded?action=user.create&search=next')
  expect(body.items).toMatchObject([{ target: 'Next (next)' }])

  expect(await shopOf()).toMatchObject({ version: '3' })
  await write('endRollout')
  expect(await shopOf()).toMatchObject({ version: '2' })

  // 0.1.0 logs no changes. A logged one that follows must not hide its write.
  await write('revokeGrant')
  expect((await admin.patch('/api/system/users/4', { name: 'Newcomer' })).status).toBe(200)
  expect((await clerk.session()).permissions).toEqual([])

  await write('disableUser')
  expect((await clerk.get('/api/session')).status).toBe(401)

  expect((await script()).status).toBe(200)
  await write('revokeToken')
  expect((await script()).status).toBe(401)
})

const migrate = (database: DatabaseSettings) => openDatabase(database).then((db) => db.destroy())

/** Starts to migrate while 0.1.0 is about to audit a write, and resolves once the migration waits. */
async function migrateDuring(name: string, open = migrate) {
  const database = await databaseIn(folderWith())
  await FORMS.database('0.1.0', database)
  const [writer, reader] = [await connectTo(database), await connectTo(database)]
  const { rows } = await writer.query('select pg_backend_pid() as pid')
  await writer.query(['begin;', ...writes[name].slice(0, -1)].join('\n'))

  const migrated = open(database)
  const waiting = 'select from pg_stat_activity where $1 = any(pg_blocking_pids(pid))'
  await expect.poll(async () => (await reader.query(waiting, [rows[0].pid])).rowCount).toBe(1)
  const finish = () => Promise.all([writer.query(`${writes[name].at(-1)} commit`), migrated])
  return { reader, finish }
}

test('the migration gives way to a write that it would deadlock with', async () => {
  const { reader, finish } = await migrateDuring('signIn')
  await finish()
  const { rows } = await reader.query('select "backendId" from sessions where "userId" = 2')
  expect(rows).toEqual([{ backendId: null }, { backendId: null }])
})

test('the migration holds up no read while it waits for a change of access', async () => {
  const { reader, finish } = await migrateDuring('addUser')
  await reader.query('begin; lock apps, audit, sessions, users in access share mode nowait; commit')
  await finish()
})

/** Lets `open` wait for its migration as if for ten seconds. */
async function waitLongIn(open: typeof migrate) {
  const timers = vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => void vi.restoreAllMocks())
  const { finish } = await migrateDuring('addUser', open)
  // A faked clock would also run out the connections' patience.
  const [warn, , text] = timers.mock.calls.find(([, ms, text]) => ms === 10_000 && text)
  warn(text)
  await finish()
}

test('a start that waits long for its migration logs why', async () => {
  const log = vi.fn()
  await waitLongIn(async (database) => {
    const portal = await openPortal({ ...readSettings({}), ...database }, { log })
    await portal.close()
  })
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/"warn".*waits for any backup/))
})

test('a command that waits long for its migration says why', async () => {
  const printed = vi.spyOn(console, 'error').mockReturnValue()
  await waitLongIn(rotateSigningKeys)
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('waits for any backup'))
})
