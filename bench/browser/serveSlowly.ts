import { request, type APIRequestContext } from '@playwright/test'
import type { Stage } from './openStage.ts'
import type { SlowLink } from './startSlowLink.ts'

/** A demo behind the link, in which apps have origins. */
export async function serveSlowly(
  { serve }: Stage,
  link: SlowLink,
  setUp: (admin: APIRequestContext) => Promise<unknown>,
) {
  const url = `http://localhost:${link.port}`
  const env = { PORTICO_PUBLIC_URL: url, PORTICO_APP_URL: `http://{app}.localhost:${link.port}` }
  const { url: direct, password } = await serve({ env })
  link.leadTo(Number(new URL(direct).port))
  const admin = await request.newContext({ baseURL: url, failOnStatusCode: true })
  await admin.post('/api/session', { data: { username: 'admin', password } })
  await setUp(admin)
  await admin.dispose()
  return { url, password }
}
