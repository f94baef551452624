import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { createVerifier } from '@portico/shared/service'
import { expect, test, type Page } from '@playwright/test'
import { COMMANDS } from '../../scripts/manual/fixtures/commands.ts'
import { readPage } from '../../scripts/manual/fixtures/manual.ts'
import { adminApi, type AdminApi } from '../support/adminApi.ts'
import { expectAccessible } from '../support/expectAccessible.ts'
import { shellOf } from '../support/shell.ts'
import { PASSWORD } from '../support/startPortal.ts'
import { ECHO, pingSocket, startService } from '../support/startService.ts'
import { openOutside, type Outside } from './install/outside.ts'
import { COPIED_PAGE } from './fixtures/copiedPage.ts'
import { publishShop, useShop } from './fixtures/shop.ts'

// One installed portal and one created app, which each test takes a step further.
test.describe.configure({ mode: 'serial', timeout: 600_000 })

const EVERY_KIND =
  'title report:longtext cost:number guests:integer paid:boolean day:date:required endsAt:datetime kind:enum=call,onSite hostId:user departmentId:department:readonly'.split(
    ' ',
  )

let outside: Outside
let portal: string
let admin: AdminApi
let app: ReturnType<Outside['within']>
let user: Awaited<ReturnType<AdminApi['addUser']>>

const json = async (...args: string[]) => JSON.parse(await app.portico(...args, '--json'))

async function edit(file: string, from: string, to: string) {
  const text = await readFile(app.path(file), 'utf8')
  expect(text).toContain(from)
  await writeFile(app.path(file), text.replace(from, to))
}

async function signIn(page: Page, url: string) {
  await page.goto(url)
  await shellOf(page).submitSignIn(user.username)
  await expect(shellOf(page).menu).toBeAttached()
}

test.beforeAll(async ({ playwright }) => {
  test.setTimeout(600_000)
  outside = await openOutside()
  await outside.install('portal', await outside.pack())
  const settings = {
    PORTICO_PORT: '0',
    PORTICO_DEMO_PASSWORD: PASSWORD,
    PORTICO_CLASSIC_APPS: 'true',
  }
  const installation = outside.within('portal', settings)
  portal = (await installation.serve('serve', '--demo')).url

  const request = await playwright.request.newContext({ baseURL: portal })
  await request.post('/api/session', { data: { username: 'admin', password: PASSWORD } })
  admin = adminApi(request)
  user = await admin.addUser(['business.news'])
  await admin.post('/apps', { name: 'orders' })
  const { token } = await admin.post('/apps/orders/tokens', { name: 'ci' })

  await installation.portico('create', 'orders', '../orders', '--portal', portal)
  app = outside.within('orders', { PORTICO_URL: portal, PORTICO_TOKEN: token })
  await app.run('npm', 'install')
})
test.afterAll(() => outside.close())

test('a new app passes its own test, and its types know its codes', async () => {
  expect(await app.run('npm', 'test')).toContain('1 passed')
  await writeFile(app.path('src/typo.ts'), "import { can } from '@portico/shared'\ncan('orders:x')")
  const { stdout } = await app.attempt('npm', 'run', 'check')
  expect(stdout.match(/.*error TS.*/g)).toEqual([expect.stringMatching(/typo\.ts.*"orders:x"/)])
  await rm(app.path('src/typo.ts'))
})

test('alone, the panel decides what the page shows and what its service is told', async ({
  page,
}) => {
  const service = await startService(async ({ url, headers }, response) => {
    const caller = await verifier.verify(headers.authorization)
    response.end(JSON.stringify([url, headers.cookie, caller.can('orders:note:add')]))
  })
  const { url, stop } = await app.serve('dev', '--port', '0', '--api', `${service.url}/v1`)
  const verifier = createVerifier({ portal: url, app: 'orders' })
  const ask = () => page.evaluate(async () => (await fetch('/api/apps/orders/notes?a=1')).json())

  await page.goto(url)
  const add = page.getByRole('button', { name: 'Add a note' })
  await add.click({ timeout: 0 })
  await expect(page).toHaveURL(`${url}/orders/notes`)
  expect(await ask()).toEqual(['/v1/notes?a=1', null, true])
  expect(await pingSocket(page, 'orders')).toBe(ECHO)
  await expectAccessible(page)

  await page.getByLabel('orders:note:add').uncheck()
  await expect(add).toHaveCount(0)
  await expect(page.getByText('Note 1')).toBeVisible()
  expect(await ask()).toEqual(['/v1/notes?a=1', null, false])
  await page.getByLabel('orders:note:list').uncheck()
  await page.reload()
  await expect(page.getByRole('main')).toContainText('turned off: orders:note:list')

  service.close()
  expect(await ask()).toMatchObject({ status: 502 })
  await stop()
})

test('before its first publish, the app runs inside the portal with hot reload', async ({
  page,
}) => {
  const { url, stop } = await app.serve('dev', '--port', '0', '--portal', portal)
  await signIn(page, `${url}/business/news`)
  await expect(page.locator('.el-table__row').first()).toBeVisible()
  await shellOf(page).open('Notes')
  await page.getByRole('button', { name: 'Add a note' }).click({ timeout: 0 })

  await edit('src/NoteList.vue', 'Hello,', 'Welcome,')
  await expect(page.getByText(`Welcome, ${user.username}.`)).toBeVisible()
  await expect(page.getByText('Note 1')).toBeVisible()
  expect((await page.request.get(url, { headers: { host: 'portal.test' } })).status()).toBe(403)

  const service = await startService((_, response) => response.end())
  const { apiUrl } = await admin.get('/apps/business')
  await admin.patch('/apps/business', { apiUrl: service.url })
  expect([await pingSocket(page, 'business'), await pingSocket(page, 'system')]).toEqual([
    ECHO,
    'refused',
  ])
  const attachment = await page.request.get(`${url}/api/apps/business/a.html`)
  expect(attachment.headers()['content-security-policy']).toContain('sandbox')
  await admin.patch('/apps/business', { apiUrl })
  service.close()
  await stop()
})

test('a release reaches an open browser once granted, is replaced, and rolls back', async ({
  page,
}) => {
  const shell = shellOf(page)
  await signIn(page, portal)
  await app.run('npm', 'run', 'build')
  const published = await app.attempt('npx', 'portico', 'publish', '--json')
  expect(published.stderr).toMatch(/Uploading orders .*100%/)
  const first = JSON.parse(published.stdout)
  expect(first).toMatchObject({ state: 'live', added: { pages: ['/orders/notes'] } })
  await expect(shell.menu).not.toContainText('Orders')

  await user.grant(['orders.notes'])
  await expect(shell.menu).toContainText('Orders')
  await shell.open('Notes')
  await expect(page.getByText('Welcome,')).toBeVisible()
  await expect(page.locator('.page-card')).toHaveCSS('display', 'grid')
  await expect(shell.button('Add a note')).toHaveCount(0)
  await user.grant(['orders.notes', 'orders.notes.add'])
  await expect(shell.button('Add a note')).toBeVisible()

  await edit('src/NoteList.vue', 'Welcome,', 'Good day,')
  await app.run('npm', 'run', 'build')
  const { version, rollout } = await json('publish', '--roles', user.role)
  expect(rollout).toEqual({ roles: [user.role], percent: 0 })
  await shell.button('Load it').click()
  await expect(page.getByText('Good day,')).toBeVisible()
  expect(await app.portico('promote', version, '--percent', '10')).toContain('10% of users')
  expect(await app.portico('promote', version)).toContain(`orders ${version} is live.`)
  await page.reload()
  await expect(page.getByText('Good day,')).toBeVisible()

  expect(await json('rollback')).toMatchObject({ version: first.version, state: 'live' })
  await shell.button('Load it').click()
  await expect(page.getByText('Welcome,')).toBeVisible()
  await expect(shell.button('Add a note')).toBeVisible()
  expect(await app.portico('releases')).toMatch(
    new RegExp(`${version} +stored.*\n${first.version} +live`),
  )

  const ofAnotherApp = ['rollback', '--app', 'business', '--json']
  const { code, stdout } = await app.attempt('npx', 'portico', ...ofAnotherApp)
  expect([code, JSON.parse(stdout).error.status]).toEqual([1, 403])
})

test('once isolated, the local code runs in a frame, beside a site of the portal', async ({
  page,
}) => {
  const shop = await publishShop(admin)
  await admin.patch('/apps/orders', { isolated: true, apiUrl: shop.url })
  await user.grant(['orders.notes', 'shop.main'])
  let dev = await app.serve('dev', '--port', '0', '--portal', portal)
  const { url } = dev
  const local = (name: string): string => url.replace('127.0.0.1', `${name}.localhost`)
  const frame = page.frameLocator('iframe:visible')
  const ask = (path: string) =>
    frame.locator('body').evaluate(async (_, path) => {
      const reply = await fetch(path)
      return [origin, reply.ok ? await reply.text() : reply.status]
    }, path)

  const openPages = (await admin.get('/apps/shop')).declaredOpenPages
  await admin.patch('/apps/shop', { openPages })
  await page.goto(`${url}/shop/stock`)
  await expect(frame.getByRole('heading')).toHaveText('At /stock')
  await admin.patch('/apps/shop', { openPages: [] })

  await signIn(page, url)
  await useShop(page, url, local('shop'))
  await shellOf(page).open('Notes')
  await expect(frame.getByText('Good day,')).toBeVisible()
  // It is published, so the user's real grants decide.
  await expect(frame.getByRole('button', { name: 'Add a note' })).toHaveCount(0)
  await user.grant(['orders.notes', 'orders.notes.add'])
  await frame.getByRole('button', { name: 'Add a note' }).click()
  await edit('src/NoteList.vue', 'Good day,', 'Good night,')
  await expect(frame.getByText('Good night,')).toBeVisible()
  await expect(frame.getByText('Note 1')).toBeVisible()
  expect(await ask('/api/apps/orders/notes')).toEqual([local('orders'), '/notes'])
  expect(await ask('/api/session')).toEqual([local('orders'), 404])

  await dev.stop()
  await edit('src/NoteList.vue', 'Good night,', 'Good morning,')
  const service = await startService(async ({ headers }, response) =>
    response.end((await verifier.verify(headers.authorization)).user.username),
  )
  const verifier = createVerifier({ portal: url, app: 'orders' })
  dev = await app.serve(
    'dev',
    '--port',
    new URL(url).port,
    '--portal',
    portal,
    '--api',
    service.url,
  )
  // The frame that was left open reloads by itself, and a refused call has the shell ask for this.
  await expect(frame.getByText('Good morning,')).toBeVisible()
  await page.request.post(`${url}/api/app-tickets/orders`)
  expect(await ask('/api/apps/orders/notes')).toEqual([local('orders'), user.username])
  await page.context().clearCookies({ domain: 'orders.localhost' })
  expect(await ask('/api/apps/orders/notes')).toEqual([local('orders'), 401])
  for (const one of [service, shop]) one.close()
  await dev.stop()
})

test('generated pages are published and granted, and add a row in a real service', async ({
  page,
}) => {
  const guide = readPage('docs/teams.md').blocks
  const { args } = COMMANDS.find(
    ({ at, args }) => at.includes('teams.md') && args[0] === 'generate',
  )
  await app.portico(...args)
  await app.portico('generate', 'visits', ...EVERY_KIND)
  await app.run('npm', 'run', 'check')
  expect(await app.run('npm', 'test')).toContain('5 passed')

  const shell = shellOf(page)
  const name = page.getByRole('textbox', { name: 'Name' })
  const dev = await app.serve('dev', '--port', '0')
  await page.goto(`${dev.url}/orders/suppliers/1`)
  await name.fill('From the mock', { timeout: 0 })
  await shell.button('Save').click()
  await expect(page.getByRole('row', { name: 'From the mock' })).toBeVisible()
  await page.goto('about:blank')
  await dev.stop()

  await app.run('npm', 'install', 'fastify')
  await writeFile(app.path('service.ts'), guide.find(({ name }) => name === 'service.ts').text)
  const service = await outside
    .within('orders', { PORTICO_URL: portal, PORT: '0' })
    .start('node', 'service.ts')
  await admin.patch('/apps/orders', { isolated: false, apiUrl: service.printed.trim() })
  await app.run('npm', 'run', 'build')
  await app.portico('publish')
  // The packed kit is in parts, so a list loads nothing of the editor.
  const { pages } = JSON.parse(await readFile(app.path('dist/portico.preloads.json'), 'utf8'))
  expect(pages.supplierEditor).toContain('element-plus/form')
  expect(pages.suppliers).not.toContain('element-plus/form')

  await user.grant(['orders.suppliers'])
  await signIn(page, portal)
  await shell.open('Suppliers')
  await expect(page.getByText('Nothing found')).toBeVisible()
  await expect(shell.button('Add')).toHaveCount(0)
  const actions = ['add', 'edit', 'delete'].map((action) => `orders.suppliers.${action}`)
  await user.grant(['orders.suppliers', 'orders.supplierNew', 'orders.supplierEditor', ...actions])

  await shell.button('Add').click()
  await shell.button('Save').click()
  await expect(name).toBeFocused()
  await name.fill('<b>Paper</b> & Co')
  await expectAccessible(page)
  await shell.button('Save').click()
  await expect(page.getByRole('row', { name: '<b>Paper</b> & Co Trial' })).toBeVisible()
  const stored = await page.request.get(`${portal}/api/apps/orders/suppliers`)
  expect(await stored.json()).toMatchObject({
    items: [{ name: '<b>Paper</b> & Co', status: 'trial', ownerId: user.id }],
  })

  await shell.button('Open').click()
  await name.fill('Paper Mill')
  await shell.button('Save').click()
  await expect(page.getByRole('row', { name: 'Paper Mill Trial' })).toBeVisible()
  await shell.button('Delete').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('Nothing found')).toBeVisible()
  await service.stop()
})

test('a personal token publishes a classic build, and applies a file of configuration', async () => {
  const { token } = await admin.post('/api-tokens', { name: 'script', days: 1 })
  app = outside.within('orders', { PORTICO_URL: portal, PORTICO_TOKEN: token })
  await admin.post('/apps', { name: 'legacy' })
  await mkdir(app.path('legacy'))
  await writeFile(app.path('legacy/index.html'), '<div id="app"></div>')
  const classic = await json('publish', 'legacy', '--classic', '--app', 'legacy', '--version', '7')
  expect(classic).toMatchObject({ version: '7', state: 'live', added: { pages: ['/legacy/*'] } })

  await app.portico('config', 'export', 'portal.yaml')
  await edit('portal.yaml', 'Lists all news.', 'Reads the news.')
  expect(await app.portico('config', 'apply', 'portal.yaml', '--dry-run')).toContain(
    '~ role viewer\n    description: "Lists all news." → "Reads the news."',
  )
  expect(await app.portico('config', 'apply', 'portal.yaml')).toContain('Made 1 change.')
  await app.portico('config', 'export', 'portal.json')
  expect(await readFile(app.path('portal.json'), 'utf8')).toContain('"Reads the news."')
  expect((await json('config', 'apply', 'portal.json')).changes).toEqual([])
})

test('an app that replaces a page builds and tests a copy of it, written as RuoYi’s are', async () => {
  await app.portico('create', 'posts', '../posts', '--portal', portal, '--replaces', '/system/post')
  const posts = outside.within('posts')
  // Most of what it needs is there already.
  await rename(app.path('node_modules'), posts.path('node_modules'))
  await posts.run('npm', 'install')
  for (const [file, text] of Object.entries(COPIED_PAGE)) {
    await mkdir(posts.path('src', file, '..'), { recursive: true })
    await writeFile(posts.path('src', file), text)
  }

  expect(await posts.run('npm', 'test')).toContain('1 passed')
  expect(await posts.run('npm', 'run', 'build')).toContain('assets/Pagination-')
  expect(JSON.parse(await readFile(posts.path('dist/portico.json'), 'utf8'))).toMatchObject({
    backend: true,
    pages: [{ path: '/posts/system/post', replaces: '/system/post' }],
  })
})
