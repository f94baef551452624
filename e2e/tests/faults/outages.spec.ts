import type { APIRequestContext } from '@playwright/test'
import type { AdminApi } from '../../support/adminApi.ts'
import { PASSWORD } from '../../support/test.ts'
import { expect, NEEDS_CLUSTER, test } from '../cluster/fixtures/test.ts'
import { keepCalling } from './fixtures/keepCalling.ts'
import { startLink } from './fixtures/startLink.ts'
import { keepWriting } from './fixtures/writes.ts'

const NEWS = '/api/apps/business/news'

// One after another, as a second worker would start a second cluster.
test.describe.configure({ mode: 'default' })

/** Signs in a new user who may read the news. `statusOf` asks as them. */
async function addReader(admin: AdminApi, client: APIRequestContext) {
  const { username, grant } = await admin.addUser(['business.news'])
  await client.post('/api/session', { data: { username, password: PASSWORD } })
  // By hand, since a replica's own address is not https.
  const { cookies } = await client.storageState()
  const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
  const get = (url: string) => client.get(url, { headers: { cookie } })
  return { grant, get, statusOf: async (url: string) => (await get(url)).status() }
}

test(
  'no read fails when a replica is killed, or both restart in turn',
  NEEDS_CLUSTER,
  async ({ cluster, admin, context }) => {
    const [first, second] = cluster.replicas
    const reader = await addReader(admin, context.request)
    const reads = keepCalling((number) => reader.get(number % 2 ? NEWS : '/api/session'))

    for (const [replica, signal, code] of [
      [first, 'SIGKILL', null],
      [second, 'SIGTERM', 0],
      [first, 'SIGTERM', 0],
    ] as const) {
      await reads.more(6)
      expect(await replica.stop(signal)).toBe(code)
      await reads.more(6)
      await replica.start()
    }
    expect(new Set((await reads.stop()).values())).toEqual(new Set([200]))
  },
)

test(
  'while PostgreSQL is away all is 503, and then all is as it was',
  NEEDS_CLUSTER,
  async ({ cluster, admin, request, context }) => {
    const { postgres, replicas } = cluster
    const reader = await addReader(admin, context.request)
    expect(await reader.statusOf(NEWS)).toBe(200)
    await reader.grant([])
    const reads = keepCalling(() => reader.get(NEWS))
    const writes = keepWriting(request, 'outage')
    await writes.more(12)

    await postgres.crash()
    expect(await (await request.get('/api/session')).json()).toMatchObject({
      status: 503,
      detail: 'The database is not available. Try again shortly.',
    })
    for (const { url } of replicas) {
      expect(await reader.statusOf(`${url}/readyz`)).toBe(503)
      expect(await reader.statusOf(`${url}/healthz`)).toBe(200)
    }
    await reads.more(6)

    await postgres.resume()
    for (const { url } of replicas) await expect.poll(() => reader.statusOf(url + NEWS)).toBe(403)
    expect(new Set((await reads.stop()).values())).toEqual(new Set([403, 503]))
    expect(new Set((await writes.stop()).values())).toEqual(new Set([201, 503]))
    await writes.expectNothingLost()
  },
)

test(
  'a replica that is cut off never serves a right that was revoked meanwhile',
  NEEDS_CLUSTER,
  async ({ cluster, admin, context }) => {
    const [, replica] = cluster.replicas
    const link = await startLink(cluster.postgres.url)
    await replica.stop()
    await replica.start({ env: { PORTICO_DATABASE_URL: link.url } })
    const reader = await addReader(admin, context.request)
    const direct = replica.url + NEWS
    expect(await reader.statusOf(direct)).toBe(200)

    link.cut()
    // nginx does not repeat a write that the wrong replica refused, so the admin does.
    await expect(() => reader.grant([])).toPass()
    const reads = keepCalling(() => reader.get(direct))
    await reads.more(6)
    for (let turn = 0; turn < 4; turn++) expect(await reader.statusOf(NEWS)).toBe(403)

    link.mend()
    await expect.poll(() => reader.statusOf(direct)).toBe(403)
    await reads.more(6)
    expect(new Set((await reads.stop()).values())).toEqual(new Set([503, 403]))
    link.close()
  },
)
