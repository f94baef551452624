import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clientOf } from './fixtures/client.ts'
import { folderWith } from './fixtures/folders.ts'
import { startPortal } from './fixtures/startPortal.ts'

test('a restart keeps the data, the sessions and the signing keys', async () => {
  const dataDir = folderWith()
  const first = await startPortal({ dataDir })
  await first.admin.patch('/api/system/users/1', { name: 'Renamed' })
  const session = await first.admin.session()
  const keys = (await first.visitor.get('/.well-known/jwks.json')).body
  await first.portal.close()

  const again = clientOf((await startPortal({ dataDir })).url, first.admin.cookie)
  expect(await again.session()).toEqual(session)
  expect((await again.get('/.well-known/jwks.json')).body).toEqual(keys)
  expect((await again.get('/healthz')).status).toBe(200)
})

test('says what to change when it cannot start', async () => {
  const port = Number(new URL((await startPortal()).url).port)
  await expect(startPortal({ port })).rejects.toThrow(`Port ${port} is in use`)
  const dataDir = join(folderWith({ file: '' }), 'file')
  await expect(startPortal({ dataDir, databaseUrl: undefined })).rejects.toThrow('PORTICO_DATA_DIR')
  await expect(startPortal({}, { shellDir: folderWith() })).rejects.toThrow('Build the shell')
})
