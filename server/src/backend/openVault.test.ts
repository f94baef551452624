import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { expect, test, vi } from 'vitest'
import { serve } from '../apps/hosted/fixtures/serve.ts'
import { clientOf } from '../fixtures/client.ts'
import { databaseIn } from '../fixtures/database.ts'
import { folderWith } from '../fixtures/folders.ts'
import { backUp } from '../operator/backup/backUp.ts'
import { contentOf } from '../operator/backup/fixtures/contentOf.ts'
import { restore } from '../operator/backup/restore.ts'
import { answering } from './fixtures/startDepot.ts'
import { LIST, startWithBackend } from './fixtures/startWithBackend.ts'

test('the token is in no table, log or backup, and a restore keeps the users but not their sessions', async () => {
  const started = await startWithBackend({ logLevel: 'info' })
  const { depot, settings, log, admin, addRole, enterOld, signInThere, addReplica } = started
  const { user, id, token, frame } = await enterOld()
  await addRole('buyer', { nodes: ['shop.orders'] })
  await admin.patch(`/api/system/users/${id}`, { roles: ['buyer'] })
  // A message that is cut short must not end in a part of it either.
  depot.instead['/getInfo'] = answering({ code: 500, msg: `Bad token ${token} `.repeat(50) })
  depot.instead['/garbled'] = ({ socket }) => socket.end(`HTTP/1.1 200 OK\r\n${token}\0\r\n\r\n`)
  await frame.post('/prod-api/stock/part', { name: 'Washer', count: 1 })
  expect((await frame.get('/prod-api/garbled')).status).toBe(502)
  await expect.poll(() => log.join()).toContain('Bad token ****')
  delete depot.instead['/getInfo']

  const file = join(folderWith(), 'backup')
  await backUp(settings, file)
  const backup = gunzipSync(readFileSync(file)).toString()
  const tables = await contentOf(settings)
  for (const text of [log.join(), JSON.stringify(tables), backup]) {
    expect(text).not.toContain(token.slice(0, 8))
  }
  // A backup has the key that would open it.
  expect(backup).not.toContain(JSON.parse(tables['backendSessions'][0]).secrets)

  const target = await databaseIn(folderWith())
  await restore(target, file)
  const restored = await addReplica(target)
  expect((await clientOf(restored, admin.cookie).get('/api/session')).status).toBe(200)
  expect((await clientOf(restored, user.cookie).get('/api/session')).status).toBe(401)
  const again = await (await signInThere('clerk', restored)).session()
  expect(again).toMatchObject({ user: { id }, roles: ['buyer'] })
})

test('after PORTICO_BACKEND_URL has changed, no earlier token goes to the new address', async () => {
  const { portal, settings, signInThere, addMarked, addReplica } = await startWithBackend()
  await addMarked()
  const [clerk, leaver] = [await signInThere('clerk'), await signInThere('admin')]
  await portal.close()

  const heard = vi.fn(answering({ code: 200 }))
  const url = await addReplica({
    backend: { ...settings.backend, url: (await serve(heard)).origin },
  })
  await clientOf(url, leaver.cookie).delete('/api/session')
  const { headers } = await clientOf(url, clerk.cookie).get(`/api/apps/parts${LIST}`)
  expect(headers.get(SIGN_IN_HEADER)).toBe('required')
  await expect.poll(async () => (await contentOf(settings))['backendSessions']).toEqual([])
  expect(heard).not.toHaveBeenCalled()
})
