import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import type { FastifyInstance } from 'fastify'
import { expect, onTestFinished, test } from 'vitest'
import { ACCOUNTS, demoOrganisation } from '../../program/src/demo/organisation.ts'
import { addCode } from './access/audit/fixtures/trail.ts'
import { buildOf, page, SHOP, SYSTEM } from './fixtures/builds.ts'
import { clientOf, type Client } from './fixtures/client.ts'
import { databaseIn } from './fixtures/database.ts'
import { folderWith } from './fixtures/folders.ts'
import { ON_APP_ORIGINS, ROUTES } from './fixtures/routes.ts'
import { PASSWORD } from './fixtures/startPortal.ts'
import { openPortal, readSettings } from './index.ts'

/** What the demo's accounts hold, beside the admin, who holds everything. */
const HELD: Record<string, string[]> = {
  manager: ['app', 'user:list'],
  editor: ['app'],
  viewer: ['app'],
  guest: [],
}

const BUSINESS = {
  ...SHOP,
  name: 'business',
  pages: [page('/business/news', 'business:news')],
  widgets: [],
}

async function startDemo() {
  const routes: string[] = []
  function collect(message: unknown): void {
    const { fastify } = message as { fastify: FastifyInstance }
    fastify.addHook('onRoute', ({ method, url }) => {
      routes.push(...[method].flat().flatMap((name) => (name === 'HEAD' ? [] : `${name} ${url}`)))
    })
  }
  const settings = { ...readSettings({ PORTICO_PORT: '0' }), ...(await databaseIn(folderWith())) }
  // The OpenAPI document would not do: it leaves out the hidden routes.
  subscribe('fastify.initialization', collect)
  const portal = await openPortal(settings, { log: console.error })
  unsubscribe('fastify.initialization', collect)
  onTestFinished(portal.close)

  for (const manifest of [SYSTEM, BUSINESS]) await portal.publish(buildOf(manifest))
  await portal.populate(demoOrganisation(PASSWORD))
  const url = await portal.listen()
  const visitor = clientOf(url)

  async function signIn(username: string): Promise<Client> {
    const { headers } = await visitor.post('/api/session', { username, password: PASSWORD })
    return clientOf(url, headers.get('set-cookie')?.split(';')[0])
  }
  const admin = await signIn('admin')
  await admin.patch('/api/system/apps/business', { lookups: true })
  return { routes, visitor, signIn }
}

/** Calls a route with no body, on records that do not exist. */
async function verdictOf(client: Client, route: string): Promise<string> {
  const [method, pattern = ''] = route.split(' ')
  const app = pattern.startsWith('/api/system/') ? 'absent' : 'business'
  const path = pattern.replace(':app', app).replace(/:\w+|\*/g, '999999')
  const { status, headers, body } = await client.request(`${path}?search=absent`, { method })
  await body?.cancel()
  if (headers.has(SIGN_IN_HEADER)) return 'asked to sign in'
  if (status === 403) return 'refused'
  return status < 500 ? 'admitted' : `failed with ${status}`
}

test('every route is in the table, and answers each demo account and a visitor as it says', async () => {
  const { routes, visitor, signIn } = await startDemo()
  expect(routes.sort()).toEqual([...Object.keys(ROUTES), ...ON_APP_ORIGINS].sort())

  const table = Object.entries(ROUTES).sort(([a], [b]) => endsSession(a) - endsSession(b))
  for (const [route, needs] of table) {
    const expected = needs === 'anyone' ? 'admitted' : 'asked to sign in'
    expect.soft(await verdictOf(visitor, route), `${route} signed out`).toBe(expected)
  }
  for (const { username } of ACCOUNTS) {
    const client = await signIn(username)
    const held = ['anyone', 'signed-in', ...(HELD[username] ?? [])]
    for (const [route, needs] of table) {
      const may = username === 'admin' || needs.split(' ').some((need) => held.includes(need))
      const verdict = await verdictOf(client, route)
      expect.soft(verdict, `${route} as ${username}`).toBe(may ? 'admitted' : 'refused')
    }
  }
})

test('each of a route’s codes opens it alone, and all the others together do not', async () => {
  const { signIn } = await startDemo()
  let admin = await signIn('admin')
  const viewer = await signIn('viewer')
  const guarded = Object.entries(ROUTES).filter(([, needs]) => needs.includes(':'))
  const codes = [...new Set(guarded.flatMap(([, needs]) => needs.split(' ')))]
  const nodes = new Map<string, string>()
  for (const code of codes) nodes.set(code, await addCode(admin, `system:${code}`))

  async function expectWith(
    held: string[],
    routes: typeof guarded,
    verdict: string,
  ): Promise<void> {
    const role = { nodes: held.map((code) => nodes.get(code)) }
    expect((await admin.patch('/api/system/roles/viewer', role)).status).toBe(200)
    for (const [route] of routes) {
      expect.soft(await verdictOf(viewer, route), `${route} with ${held}`).toBe(verdict)
      // It needs no record to act on: it signs everyone else out.
      if (route === 'DELETE /api/system/sessions') admin = await signIn('admin')
    }
  }

  for (const [needs, routes] of Map.groupBy(guarded, ([, needs]) => needs)) {
    const enough = needs.split(' ')
    for (const code of enough) await expectWith([code], routes, 'admitted')
    await expectWith(
      codes.filter((code) => !enough.includes(code)),
      routes,
      'refused',
    )
  }
})

function endsSession(route: string): number {
  return Number(route === 'DELETE /api/session')
}
