import { once } from 'node:events'
import { request } from 'node:http'
import { RELEASE_LIMITS } from '@portico/shared/access'
import { expect, onTestFinished, test } from 'vitest'
import { startPortal } from '../fixtures/startPortal.ts'
import { upload } from '../imports/fixtures/upload.ts'
import { MEGABYTE } from './takeFiles.ts'

test('uploads share a bound on memory, and one that breaks off gives its part back', async () => {
  const { admin, url } = await startPortal()
  const headers = { cookie: admin.cookie, 'content-length': RELEASE_LIMITS.packedBytes }
  const small = async () => (await upload(admin, 'users/import', 'no header')).status

  // They send no body, so only one that is refused gets an answer.
  const large = Array.from({ length: 5 }, () => {
    const options = { method: 'POST', headers: { ...headers, 'content-type': 'application/gzip' } }
    const one = request(`${url}/api/system/apps/shop/releases`, { ...options, agent: false })
    one.flushHeaders()
    return one
  })
  try {
    const [refused] = await Promise.any(large.map((one) => once(one, 'response')))
    expect(refused).toMatchObject({ statusCode: 429, headers: { 'retry-after': '30' } })
    expect(await small()).toBe(429)
  } finally {
    for (const one of large) one.on('error', () => {}).destroy()
  }
  await expect.poll(small).toBe(400)
})

test('a file may be larger than any other body', async () => {
  const { admin } = await startPortal()
  for (const path of ['users/import', 'apps/shop/releases']) {
    const { status } = await upload(admin, path, Buffer.alloc(3 * MEGABYTE, 'no header\n'))
    expect(status).toBe(400)
  }
})

test('a file that is too large is refused unread, and only a huge one is cut off', async () => {
  const { admin, url } = await startPortal()
  async function announce(megabytes: number) {
    const type = { 'content-type': 'text/csv', 'content-length': megabytes * MEGABYTE }
    const options = { method: 'POST', headers: { cookie: admin.cookie, ...type } }
    const sending = request(`${url}/api/system/menus/import?app=shop`, options)
    onTestFinished(() => void sending.destroy())
    sending.flushHeaders()
    const [{ statusCode, headers }] = await once(sending, 'response')
    return { sending, statusCode, closes: headers.connection === 'close' }
  }

  const large = await announce(11)
  expect(large).toMatchObject({ statusCode: 413, closes: false })
  await once(large.sending.end(Buffer.alloc(11 * MEGABYTE)), 'finish')
  expect(await announce(501)).toMatchObject({ statusCode: 413, closes: true })
})
