import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { openApiDocument } from '@portico/server'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { root } from '../../program/launch/places.js'
import { buildOf } from '../../server/src/fixtures/builds.ts'
import { startPortal } from '../../server/src/fixtures/startPortal.ts'
import { COMMANDS } from './fixtures/commands.ts'
import { blocksOf, spansLike } from './fixtures/manual.ts'
import { writeApp } from './fixtures/writeApp.ts'

const app = realpathSync(mkdtempSync(join(tmpdir(), 'portico-manual-')))
const openApi = await openApiDocument()

/** Runs a tool of the workspace in the app, and fails with what it printed. */
function runInApp(tool: string, ...args: string[]): Promise<string> {
  const { PATH, NODE_COMPILE_CACHE } = process.env
  const options = { cwd: app, env: { PATH, NODE_COMPILE_CACHE, NO_COLOR: '1' } }
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [join(root, 'node_modules', tool), ...args], options, (error, out) =>
      error ? reject(new Error(error.message + out)) : resolve(out),
    )
  })
}

async function portalWithApp() {
  const started = await startPortal({ appOrigins: ['http://127.0.0.1:*'] })
  await started.portal.publish(join(app, 'dist'))
  return started
}

/** The operation that answers a URL, or a pattern with `:name` for its parameters. */
function operationOf(method: string, path: string) {
  const fits = (pattern: string) =>
    new RegExp(`^${pattern.replaceAll(/{\w+}/g, '[^/]+')}$`).test(path)
  const pattern = path in openApi.paths ? path : Object.keys(openApi.paths).find(fits)
  return openApi.paths[pattern]?.[method.toLowerCase()]
}

/** The call that curl would make. An option that is not read here throws. */
function callOf(args: string[], token: string) {
  const options = {
    header: { type: 'string', short: 'H' },
    json: { type: 'string' },
    'data-binary': { type: 'string' },
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const headers = new Headers(values.json ? { 'content-type': 'application/json' } : {})
  if (values.header) headers.set(...values.header.replace('$TOKEN', token).split(': '))
  if (values['data-binary']) headers.set('content-type', 'application/x-www-form-urlencoded')
  const body = values['data-binary'] ? blocksOf('csv')[0].text : values.json
  return { url: new URL(positionals[0]), method: body ? 'POST' : 'GET', headers, body }
}

beforeAll(async () => {
  writeApp(app)
  const { args } = COMMANDS.find(
    ({ at, args }) => at.includes('teams.md') && args[0] === 'generate',
  )
  await runInApp('../cli/src/main.ts', ...args)
  await runInApp('vite/bin/vite.js', 'build')
})
afterAll(() => rmSync(app, { recursive: true, force: true }))

test('the TypeScript and Vue samples have no type error', async () => {
  expect(await runInApp('vue-tsc/bin/vue-tsc.js')).toBe('')
})

test('the new app’s test passes, and so do those that the guide generates', async ({ task }) => {
  // It compiles the packages as it goes, so it gets this suite's limit in place of the default.
  const limit = `--testTimeout=${task.timeout}`
  expect(await runInApp('vitest/vitest.mjs', 'run', limit)).toMatch(/Tests +3 passed/)
})

test('the guide’s service, behind the gateway, keeps each user to their codes and rows', async () => {
  const { portal, url, admin, actAs } = await portalWithApp()
  const service = spawn(process.execPath, ['service.ts'], {
    cwd: app,
    env: { PORTICO_URL: url, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void service.kill())
  const [printed] = await Promise.race([once(service.stdout, 'data'), once(service, 'exit')])
  await portal.setApiUrl('orders', String(printed).trim())

  const all = '/api/apps/orders/suppliers'
  const nodes = ['orders.suppliers', 'orders.supplierEditor']
  const actions = ['add', 'edit', 'delete'].map((action) => `orders.suppliers.${action}`)
  const writer = await actAs('sales', { scope: 'own', nodes: [...nodes, ...actions] })
  const reader = await actAs('support', { nodes })
  const outsider = await actAs('north', { nodes: ['orders.suppliers.add'] })
  const statuses = []
  for (const user of [writer, admin, reader]) {
    statuses.push((await user.post(all, { name: 'Desks', status: 'trial', ownerId: 0 })).status)
  }
  expect(statuses).toEqual([200, 200, 403])
  expect((await writer.get(all)).body.items).toMatchObject([{ id: 1, name: 'Desks' }])
  expect((await reader.get(all)).body.total).toBe(2)
  expect((await outsider.get(all)).status).toBe(403)

  const change = (id: number, more = {}) => writer.patch(`${all}/${id}`, { version: 1, ...more })
  expect((await change(1, { name: '' })).body.errors).toMatchObject([{ field: 'name' }])
  expect((await change(1, { name: 'Chairs', id: 2 })).body).toMatchObject({ id: 1, version: 2 })
  expect([(await change(1)).status, (await change(2)).status]).toEqual([409, 404])
  expect((await writer.call('DELETE', `${all}/1`)).status).toBe(204)
  expect((await reader.get(`${all}/1`)).status).toBe(404)
})

test('a portal takes the configuration, the curl commands and the people, in that order', async () => {
  const { url: portal, admin } = await portalWithApp()
  for (const { at, text } of blocksOf('yaml')) {
    const { status, body } = await admin.post('/api/system/config', parse(text))
    expect({ status, body }, at).toMatchObject({ status: 200, body: { warnings: [] } })
  }

  const { token } = (await admin.post('/api/system/api-tokens', { name: 'Manual' })).body
  for (const { at, args } of COMMANDS.filter(({ program }) => program === 'curl')) {
    const { url, ...init } = callOf(args, token)
    const reply = await fetch(portal + url.pathname + url.search, init)
    expect(reply.ok, `${at}: ${url} answered ${await reply.text()}`).toBe(true)
    const operation = operationOf(init.method, url.pathname)
    expect(operation?.['x-internal'], at).toBeUndefined()
    const parameters = operation?.parameters?.map(({ name }) => name)
    for (const name of url.searchParams.keys()) expect(parameters, at).toContain(name)
  }

  for (const { at, text } of blocksOf('csv')) {
    const reply = await admin.request('/api/system/users/import', { method: 'POST', body: text })
    const counts = { create: text.split('\n').length - 1 }
    expect(await reply.json(), at).toMatchObject({ errors: [], ignoredColumns: [], counts })
  }
})

test('the JSON samples fit their schemas, and a portal takes the manifests', async () => {
  const { portal } = await startPortal()
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(openApi, 'api')
  for (const { at, name, text } of blocksOf('json')) {
    const value = JSON.parse(text)
    if (name === 'portico.json')
      expect(await portal.publish(buildOf(value)), at).toMatchObject(value)
    else expect(ajv.validate(`api#/components/schemas/${name}`, value) || ajv.errors, at).toBe(true)
  }
})

test('the routes in running text are public ones', async () => {
  const { visitor } = await startPortal()
  // The last is an app's own route, in an example of API rules.
  for (const { at, text } of spansLike(/^(GET|POST|PUT|PATCH|DELETE) \/(?!news\/)/)) {
    const [method, path] = text.split(' ')
    const operation = operationOf(method, path)
    // A few open routes are not in the OpenAPI document.
    const isPublic = operation
      ? !operation['x-internal']
      : (await visitor.call(method, path)).status === 200
    expect.soft(isPublic, `${at}: ${text}`).toBe(true)
  }
})
