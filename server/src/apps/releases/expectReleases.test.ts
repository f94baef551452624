import { expect, test } from 'vitest'
import { APP, because, releaseOf, startReleases } from './fixtures/startReleases.ts'

test('a rollback, promotion or deletion that began from other releases does nothing', async () => {
  const { admin, ci } = await startReleases()
  const read = async () => (await admin.get(APP)).body
  const expecting = async () => `?releasesVersion=${(await read()).releasesVersion}`
  await ci.upload(releaseOf('2'))
  const seen = await expecting()
  await ci.upload(releaseOf('3'))

  const refused = because(409, 'have changed meanwhile. Live now: 3.')
  expect(await admin.post(`${APP}/rollback${seen}`, {})).toMatchObject(refused)
  expect(await admin.post(`${APP}/releases/1/promote${seen}`, {})).toMatchObject(refused)
  expect(await admin.post(`${APP}/refresh${seen}`, {})).toMatchObject(refused)
  expect(await admin.delete(APP + seen)).toMatchObject(refused)

  // Neither of these changes who gets what.
  const now = await expecting()
  await ci.upload(releaseOf('4'), '?hold=true')
  await admin.patch(APP, { lookups: true })
  expect((await admin.post(`${APP}/rollback${now}`, {})).status).toBe(200)
  // So a rollback whose reply was lost does not go back twice.
  expect((await admin.post(`${APP}/rollback${now}`, {})).status).toBe(409)
  expect((await read()).version).toBe('2')

  await ci.promote('4', { percent: 10 })
  const atTen = await expecting()
  await ci.promote('4', { percent: 50 })
  expect(await admin.post(`${APP}/releases/4/promote${atTen}`, { percent: 20 })).toMatchObject(
    because(409, 'Live now: 2. Rolling out: 4.'),
  )
})
