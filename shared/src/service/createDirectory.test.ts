import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { createDirectory } from './createDirectory.ts'

test('asks the portal with the caller’s token, and passes on a refusal’s reason', async () => {
  const server = createServer(({ url, headers: { authorization } }, response) => {
    response.statusCode = authorization === 'Bearer good' ? 200 : 403
    response.end(JSON.stringify({ items: [url], detail: 'Ask an admin.' }))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const portal = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const { users, departments } = createDirectory({ portal, app: 'shop' })

  expect(await users('Bearer good', { ids: [3, 1, 3] })).toEqual([
    '/api/directory/shop/users?search=&ids=3%2C1',
  ])
  expect(await departments('Bearer good', { search: 'R&D', page: 2 })).toEqual([
    '/api/directory/shop/departments?search=R%26D&page=2',
  ])
  await expect(users('Bearer other', {})).rejects.toMatchObject({
    status: 403,
    message: 'Ask an admin.',
  })
  await expect(users(undefined, {})).rejects.toMatchObject({ status: 401 })
})
