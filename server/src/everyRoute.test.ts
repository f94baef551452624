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
import { PASSWORD } from './fixtures/startPortal.ts'
import { openPortal, readSettings } from './index.ts'

/**
 * Who may call each route: `anyone`, anyone `signed-in`, a holder of any node of the `app` in its
 * URL, or a holder of any of these codes under `system:`. A new route needs a line here. A route
 * that takes only a service's token asks nobody to sign in, so it has `anyone`, and tests of its own.
 */
const ROUTES: Record<string, string> = {
  'GET /_/languages/:tag/console.json': 'anyone',
  'GET /_/languages/:tag/shell.json': 'anyone',
  'GET /.well-known/jwks.json': 'anyone',
  'POST /api/activation': 'anyone',
  'POST /api/activation/check': 'anyone',
  'POST /api/app-reports/:app': 'app',
  'GET /api/app-tickets/:app': 'app',
  'POST /api/app-tickets/:app': 'app',
  'GET /api/apps/:app/*': 'app',
  'POST /api/apps/:app/*': 'app',
  'PUT /api/apps/:app/*': 'app',
  'PATCH /api/apps/:app/*': 'app',
  'DELETE /api/apps/:app/*': 'app',
  'GET /api/backend/captcha': 'anyone',
  'POST /api/backend/session': 'anyone',
  'GET /api/config.schema.json': 'anyone',
  'PUT /api/counts/:app': 'anyone',
  'GET /api/directory/:app/departments': 'app',
  'GET /api/directory/:app/users': 'app',
  'GET /api/events': 'signed-in',
  'GET /api/gate/:app': 'app',
  'GET /api/grants': 'anyone',
  'GET /api/inbox': 'signed-in',
  'POST /api/inbox/read': 'signed-in',
  'POST /api/load-failures/:app': 'app',
  'POST /api/notices/:app': 'anyone',
  'GET /api/open-apps/:app': 'anyone',
  'GET /api/openapi.json': 'anyone',
  'GET /api/portal': 'anyone',
  'GET /api/portal/logo': 'anyone',
  'GET /api/profile': 'signed-in',
  'PUT /api/profile/password': 'signed-in',
  'POST /api/profile/recovery-codes': 'signed-in',
  'POST /api/profile/second-factor': 'signed-in',
  'PUT /api/profile/second-factor': 'signed-in',
  'DELETE /api/profile/second-factor': 'signed-in',
  'GET /api/profile/sessions': 'signed-in',
  'DELETE /api/profile/sessions': 'signed-in',
  'DELETE /api/profile/sessions/:id': 'signed-in',
  'POST /api/profile/sso': 'signed-in',
  'GET /api/session': 'signed-in',
  'POST /api/session': 'anyone',
  'DELETE /api/session': 'signed-in',
  'GET /api/session/page': 'signed-in',
  'POST /api/sso': 'anyone',
  'GET /api/sso/callback': 'anyone',
  'POST /api/sso/session': 'anyone',
  'GET /api/system/api-tokens': 'apiToken:manage',
  'POST /api/system/api-tokens': 'apiToken:manage',
  'DELETE /api/system/api-tokens/:id': 'apiToken:manage',
  'GET /api/system/apps': 'app:list',
  'POST /api/system/apps': 'app:add',
  'GET /api/system/apps/:app': 'app:list',
  'PATCH /api/system/apps/:app': 'app:edit',
  'DELETE /api/system/apps/:app': 'app:delete',
  'GET /api/system/apps/:app/notice-tokens': 'app:publish',
  'POST /api/system/apps/:app/notice-tokens': 'app:publish',
  'DELETE /api/system/apps/:app/notice-tokens/:id': 'app:publish',
  'POST /api/system/apps/:app/refresh': 'app:publish',
  'GET /api/system/apps/:app/releases': 'app:list app:publish',
  'POST /api/system/apps/:app/releases': 'app:publish',
  'GET /api/system/apps/:app/releases/:version/errors': 'app:list app:publish',
  'GET /api/system/apps/:app/releases/:version/failures': 'app:list',
  'POST /api/system/apps/:app/releases/:version/promote': 'app:publish',
  'POST /api/system/apps/:app/rollback': 'app:publish',
  'GET /api/system/apps/:app/tokens': 'app:publish',
  'POST /api/system/apps/:app/tokens': 'app:publish',
  'DELETE /api/system/apps/:app/tokens/:id': 'app:publish',
  'POST /api/system/apps/inspect': 'app:add',
  'GET /api/system/audit': 'audit:list',
  'GET /api/system/audit/events': 'audit:list',
  'GET /api/system/audit/export': 'audit:export',
  'GET /api/system/audit/worded': 'audit:list',
  'GET /api/system/config': 'app:list department:list menu:list role:list',
  'POST /api/system/config': 'app:list department:list menu:list role:list',
  'POST /api/system/consequences':
    'menu:add menu:edit menu:delete role:edit role:delete user:edit department:edit department:delete app:edit app:delete app:publish',
  'GET /api/system/departments': 'department:list',
  'POST /api/system/departments': 'department:add',
  'GET /api/system/departments/:id': 'department:list',
  'PATCH /api/system/departments/:id': 'department:edit',
  'DELETE /api/system/departments/:id': 'department:delete',
  'POST /api/system/departments/:id/move': 'department:edit',
  'GET /api/system/explain/holders': 'access:explain',
  'GET /api/system/explain/matrix': 'access:explain',
  'GET /api/system/explain/matrix/export': 'access:export',
  'GET /api/system/explain/users/:id': 'access:explain',
  'GET /api/system/explain/users/:id/menu': 'access:explain',
  'GET /api/system/menus': 'menu:list',
  'POST /api/system/menus': 'menu:add',
  'GET /api/system/menus/:key': 'menu:list',
  'PATCH /api/system/menus/:key': 'menu:edit',
  'DELETE /api/system/menus/:key': 'menu:delete',
  'POST /api/system/menus/:key/move': 'menu:edit',
  'POST /api/system/menus/import': 'menu:import',
  'GET /api/system/options/apps':
    'role:list role:add role:edit menu:list menu:add menu:edit access:explain',
  'GET /api/system/options/departments':
    'user:list user:add user:edit role:list role:add role:edit department:list department:add department:edit access:explain',
  'GET /api/system/options/marked-apps':
    'role:list role:add role:edit menu:list menu:add menu:edit app:list app:add app:edit access:explain',
  'GET /api/system/options/nodes':
    'role:list role:add role:edit menu:list menu:add menu:edit access:explain',
  'GET /api/system/options/roles':
    'user:list user:add user:edit role:list role:add role:edit access:explain app:publish',
  'GET /api/system/options/users': 'user:list access:explain',
  'GET /api/system/revisions': 'signed-in',
  'GET /api/system/roles': 'role:list',
  'POST /api/system/roles': 'role:add',
  'GET /api/system/roles/:key': 'role:list',
  'PATCH /api/system/roles/:key': 'role:edit',
  'DELETE /api/system/roles/:key': 'role:delete',
  'POST /api/system/roles/:key/copy': 'role:add',
  'POST /api/system/roles/:key/impact': 'role:edit',
  'GET /api/system/sessions': 'session:list',
  'DELETE /api/system/sessions': 'session:end',
  'DELETE /api/system/sessions/:id': 'session:end',
  'GET /api/system/sessions/impact': 'session:end',
  'GET /api/system/summary': 'summary:view',
  'GET /api/system/users': 'user:list',
  'POST /api/system/users': 'user:add',
  'PATCH /api/system/users': 'user:edit',
  'GET /api/system/users/:id': 'user:list',
  'PATCH /api/system/users/:id': 'user:edit',
  'DELETE /api/system/users/:id': 'user:delete',
  'DELETE /api/system/users/:id/lock': 'user:edit user:resetPassword',
  'PUT /api/system/users/:id/password': 'user:resetPassword',
  'DELETE /api/system/users/:id/second-factor': 'user:resetPassword',
  'DELETE /api/system/users/:id/sessions': 'session:end',
  'GET /api/system/users/:id/sign-in': 'user:resetPassword',
  'PUT /api/system/users/:id/sso': 'user:resetPassword',
  'POST /api/system/users/activation-links': 'user:resetPassword',
  'GET /api/system/users/activation-links/impact': 'user:resetPassword',
  'GET /api/system/users/export': 'user:export',
  'POST /api/system/users/import': 'user:import',
  'GET /api/system/users/import/template': 'user:import',
  'GET /apps/:app/:version/*': 'app',
  'GET /healthz': 'anyone',
  'GET /metrics': 'anyone',
  'GET /readyz': 'anyone',
}

/** These answer only on an app's origin, where `apps/origins` tests them. */
const ON_APP_ORIGINS = ['GET /_/check', 'POST /_/pass', 'GET /_/session', 'POST /_/session']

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
