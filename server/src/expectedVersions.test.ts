import { expect, test } from 'vitest'
import { refusal } from './fixtures/client.ts'
import { ID, NORTH, SALES, startPortal } from './fixtures/startPortal.ts'

test('a delete or a move that names an old version does nothing', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('spare', {})
  await admin.post('/api/system/menus', { key: 'spare', type: 'directory', title: { en: 'Spare' } })
  const { body: east } = await admin.post('/api/system/departments', {
    name: 'East',
    parentId: SALES,
  })
  const records = [
    { path: `users/${ID.north}` },
    { path: 'roles/spare' },
    { path: 'menus/spare', place: { parent: null } },
    { path: `departments/${east.id}`, place: { parentId: NORTH } },
    { path: 'apps/shop', field: 'settingsVersion' },
  ]

  for (const { path, place, field = 'version' } of records) {
    const url = `/api/system/${path}`
    const expecting = async () => `?${field}=${(await admin.get(url)).body[field]}`
    const seen = await expecting()
    await admin.patch(url, { enabled: false })
    expect(await admin.delete(url + seen), path).toMatchObject(refusal(409, field))
    if (place) {
      expect(await admin.post(`${url}/move${seen}`, place)).toMatchObject(refusal(409, field))
      expect((await admin.post(`${url}/move${await expecting()}`, place)).status).toBe(200)
    }
    expect((await admin.delete(url + (await expecting()))).status, path).toBe(204)
  }
})
