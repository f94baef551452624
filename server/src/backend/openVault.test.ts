import { randomUUID } from 'node:crypto'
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
import { pagesIn } from './fixtures/pagesIn.ts'
import { answering, DOWN } from './fixtures/startDepot.ts'
import { LIST, SIGN_IN, startWithBackend } from './fixtures/startWithBackend.ts'
import { vaultOf } from './fixtures/vaultOf.ts'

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

test('a secret in a menu, a refusal or the path of a call that failed is masked', async () => {
  const connector = join(import.meta.dirname, 'fixtures/careless.ts')
  const started = await startWithBackend({ backend: { connector } })
  const { depot, settings, log, visitor, signInThere } = started
  const cookie = randomUUID()
  depot.instead['/login'] = answering({ code: 500, msg: `No user in ${cookie}` }, 200, {
    'set-cookie': `id=${cookie}`,
  })
  const refused = await visitor.post(SIGN_IN, { username: 'clerk', password: 'a guess' })
  expect(refused.body.detail).toBe(`No user in ${'*'.repeat(36)}`)
  delete depot.instead['/login']

  depot.instead['/getRouters'] = (...call) => {
    const [title, path] = [depot.lastToken().repeat(3), `https://example.com/?${depot.lastToken()}`]
    answering({ code: 200, data: [{ path, meta: { title } }] })(...call)
  }
  const clerk = await signInThere('clerk')
  const token = depot.lastToken()
  const session = await clerk.session()
  expect(pagesIn(session.menus)).toContain(`https://example.com/?${'*'.repeat(token.length)}`)

  depot.instead[`/logout/${token}`] = DOWN
  await clerk.delete('/api/session')
  await expect.poll(() => log.join()).toContain('POST /logout/')
  expect(JSON.stringify([session, log, await contentOf(settings)])).not.toContain(token.slice(0, 8))
})

test('what a connector throws at the gateway is the back end’s fault, and is masked in the log', async () => {
  const connector = join(import.meta.dirname, 'fixtures/careless.ts')
  const { depot, log, enterOld } = await startWithBackend({ backend: { connector } })
  const { frame, token } = await enterOld()
  depot.instead['/rotates'] = answering({}, 200, { 'new-token': 'another' })
  expect((await frame.get('/prod-api/rotates')).status).toBe(502)
  await expect.poll(() => log.join()).toContain('Cannot replace ****')
  expect(log.join()).not.toContain(token.slice(0, 8))
})

test('a sign-in has one holder at a time, who must have read its latest secrets', async () => {
  const { settings, signInThere } = await startWithBackend()
  await signInThere('clerk')
  const { vault, kept } = await vaultOf(settings)
  const holds = await Promise.all([vault.hold(kept, 600_000), vault.hold(kept, 600_000)])
  expect(holds.sort()).toEqual([false, true])

  await vault.save(kept, { ...kept.secrets, credential: { token: 'renewed' } })
  await vault.release(kept.id)
  expect(await vault.hold(kept, 1)).toBe(false)
  expect(await vault.hold(await vault.find(kept), 1)).toBe(true)
})
