import { expect, onTestFinished, test } from 'vitest'
import { fakeClock } from '../auth/signIn/fixtures/fakeClock.ts'
import { clientOf } from '../fixtures/client.ts'
import { databaseIn } from '../fixtures/database.ts'
import { folderWith } from '../fixtures/folders.ts'
import { PASSWORD } from '../fixtures/startPortal.ts'
import { openPortal, readSettings } from '../index.ts'
import { contentOf } from '../operator/backup/fixtures/contentOf.ts'
import { startDepot } from './fixtures/startDepot.ts'
import { SIGN_IN, startWithBackend } from './fixtures/startWithBackend.ts'

const CLERK = { username: 'clerk', password: PASSWORD }

test('three settings are enough, and people who come first do not take the admin’s link', async () => {
  const depot = await startDepot()
  const env = {
    ...{ PORTICO_PORT: '0', PORTICO_DATA_DIR: folderWith(), PORTICO_BACKEND: 'ruoyi' },
    ...{
      PORTICO_BACKEND_URL: `${depot.url}/`,
      PORTICO_BACKEND_APP: 'old',
      PORTICO_LOG_LEVEL: 'warn',
    },
  }
  for (const [name, value] of [
    ['PORTICO_BACKEND_URL', ''],
    ['PORTICO_BACKEND_URL', `${depot.url}?a`],
    ['PORTICO_BACKEND_APP', 'system'],
  ]) {
    expect(() => readSettings({ ...env, [name]: value })).toThrow(name)
  }

  const settings = readSettings(env)
  expect(settings.appUrl).toContain('{app}.localhost')
  const portal = await openPortal({ ...settings, ...(await databaseIn(settings.dataDir)) })
  onTestFinished(portal.close)
  const { body } = await clientOf(await portal.listen()).post(SIGN_IN, {
    ...CLERK,
    username: 'admin',
  })
  expect(body).toMatchObject({ user: { username: 'admin@old' }, roles: [] })
  expect(await portal.inviteFirstAdmin()).toContain('#')
})

test('under another app’s name the same id is another person, and with no back end nobody', async () => {
  const { settings, enterOld, signInThere, addReplica } = await startWithBackend()
  const { id, user } = await enterOld()
  const without = await addReplica({ backend: undefined })
  expect((await clientOf(without, user.cookie).get('/api/session')).status).toBe(401)

  const other = await addReplica({ backend: { ...settings.backend, app: 'other' } })
  expect((await (await signInThere('clerk', other)).session()).user.id).not.toBe(id)
})

test('an answer is kept as long as a user or a session has it', async () => {
  const pass = fakeClock()
  const { depot, settings, signInThere, addReplica } = await startWithBackend({
    // No look after a use, so that each session keeps the answer that it began with.
    backend: { beatMs: 1e6 },
  })
  async function signInAs(role: string) {
    depot.data.users[1].roles = ['clerk', role]
    return signInThere('clerk')
  }
  const [first] = [await signInAs('first'), await signInAs('second')]
  const ended = [await signInAs('third'), await signInAs('fourth')]
  for (const session of ended) await session.delete('/api/session')
  await addReplica()
  await expect.poll(async () => (await contentOf(settings))['backendSessions']).toHaveLength(2)
  const kept = async () =>
    (await contentOf(settings))['backendAnswers']
      .map((row) => /first|second|third|fourth/.exec(row)?.[0])
      .sort()
  expect(await kept()).toHaveLength(4)

  pass(61)
  await addReplica()
  await expect.poll(kept).toEqual(['first', 'fourth', 'second'])
  expect((await first.session()).backend.roles).toEqual(['clerk', 'first'])
})
