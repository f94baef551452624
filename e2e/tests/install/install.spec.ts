import { readdir } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { expect, test, type Page } from '@playwright/test'
import { root } from '../../../program/launch/places.js'
import { shellOf } from '../../support/shell.ts'
import { openOutside, type Outside } from './outside.ts'

test.describe.configure({ timeout: 900_000 })

let outside: Outside
test.beforeEach(async () => void (outside = await openOutside()))
test.afterEach(() => outside.close())

async function expectDemo(page: Page) {
  const demo = await outside.within('portal', { PORTICO_PORT: '0' }).serve('serve', '--demo')
  await page.goto(`${demo.url}/business/news`)
  await shellOf(page).submitSignIn('viewer', demo.password)
  await expect(page.locator('.el-table__row').first()).toBeVisible()
  await page.goto(`${demo.url}/rooms/today`)
  await expect(page.frameLocator('iframe').getByText('Hello, Viewer.')).toBeVisible()
  await page.goto('about:blank')
  await demo.stop()
}

test('from a tarball, the portal runs with the demo, and without it for a first admin', async ({
  page,
  request,
}) => {
  await outside.install('portal', await outside.pack())
  const here = outside.within('portal', { PORTICO_PORT: '0' })
  await expectDemo(page)

  const first = await here.serve('serve')
  const password = 'chosen by the first admin'
  await page.goto(first.setupUrl)
  await page.locator('[type=password]').first().waitFor()
  for (const input of await page.locator('[type=password]').all()) await input.fill(password)
  const chosen = page.waitForResponse('**/api/activation')
  await page.keyboard.press('Enter')
  expect((await chosen).status()).toBe(204)
  await first.stop()

  const { url, setupUrl } = await here.serve('serve')
  expect(setupUrl).toBeUndefined()
  const data = { username: 'admin', password }
  const session = await (await request.post(`${url}/api/session`, { data })).json()
  expect(session).toMatchObject({ roles: ['admin'], apps: [{ name: 'system' }] })
  expect((await (await request.get(`${url}/api/system/users`)).json()).total).toBe(1)

  const recovered = await here.attempt('npx', 'portico', 'recover', 'admin', '--json')
  const once = { ...data, password: JSON.parse(recovered.stdout).password, newPassword: password }
  await expect(await request.post(`${url}/api/session`, { data: once })).toBeOK()

  const clash = outside.within('portal', { PORTICO_PORT: new URL(url).port })
  const { code, stdout } = await clash.attempt('npx', 'portico', 'serve', '--json')
  expect([code, JSON.parse(stdout).error.message]).toEqual([1, expect.stringMatching(/in use/)])

  await here.portico('create', 'orders')
  expect(await readdir(here.path('orders/vendor'))).toEqual([
    'portico-cli.tgz',
    'portico-shared.tgz',
  ])
})

test('from a git URL, plain npm builds a portal that runs', async ({ page }) => {
  // A repository of the files as they are now, committed or not.
  const { run, path } = outside.within('.')
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = ['git', '--git-dir', path('portico.git'), '--work-tree', root, ...author]
  await run('git', 'init', '--bare', 'portico.git')
  await run(...git, 'add', '--all')
  await run(...git, 'commit', '--no-gpg-sign', '--no-verify', '--message', 'Portico')

  await outside.install('portal', `git+${pathToFileURL(path('portico.git'))}`)
  await expectDemo(page)
})
