import { execFile } from 'node:child_process'
import { mkdir, writeFile } from 'node:fs/promises'
import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { startService } from '../support/startService.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

const CLI = join(import.meta.dirname, '../../cli/src/main.ts')

test.use({ fixtureApps: true, ownPortal: {} })

const sayWho: RequestListener = ({ url, headers }, response) =>
  response.end(`${url} as ${headers.authorization ? 'a user' : 'a visitor'}`)

const frameOf = (page: Page) => page.frameLocator('iframe:visible')

test('an admin approves an app’s open pages, and visitors use them until that is withdrawn', async ({
  page,
  shell,
  admin,
  anotherBrowser,
  complaints,
}) => {
  complaints.allow(/401.*\/secrets/)
  const service = await startService(sayWho)
  await admin.patch('/apps/lab', { isolated: true, apiUrl: service.url })
  const view = frameOf(page)
  const link = page.getByRole('link', { name: 'Create an account' })
  await page.goto('/lab/sign-up')
  await expect(page.getByLabel('Username')).toBeVisible()
  await expect(link).toBeHidden()

  const admins = await anotherBrowser()
  await admins.signIn('admin', '/system/apps?app=lab')
  const section = admins.main.getByRole('region', { name: 'Open pages' })
  await expect(section.getByText('Waits for approval')).toHaveCount(2)
  await expect(admins.main.getByText('Tick its pages in a role.', { exact: true })).toBeVisible()
  await admins.button('Review and approve').click()
  const dialog = admins.page.getByRole('dialog')
  await expect(dialog).toContainText(/files become public.*Create an account.*POST \/sign-ups/)
  await admins.button('Approve').click()
  await expect(section.getByText('Approved', { exact: true })).toHaveCount(2)

  await page.goto('/system/roles')
  await link.click()
  await expect(page).toHaveTitle(/^Sign up/)
  await view.getByRole('button', { name: 'Send' }).click()
  await expect(view.getByRole('status')).toHaveText('/sign-ups as a visitor')
  await view.getByRole('button', { name: 'Make an unlisted call' }).click()
  await expect(view.getByRole('status')).toHaveText('Sign in to do that.')
  await expectAccessible(page)
  await expect(page.getByRole('link', { name: 'Sign in' })).toHaveAttribute(
    'href',
    '/login?redirect=/system/roles',
  )

  await view.getByRole('link', { name: 'Open record' }).click()
  await expect(page).toHaveURL('/lab/records/7?from=sign-up')
  await expect(view.getByRole('heading')).toContainText('7')
  await view.getByLabel('Guarded').check()
  await page.getByRole('link', { name: 'Sign in' }).click()
  await view.getByRole('button', { name: 'Cancel' }).click()
  await view.getByLabel('Guarded').uncheck()
  await page.goBack()
  await view.getByRole('link', { name: 'Closed page' }).click()
  await expect(page).toHaveURL('/login?redirect=/lab/plain')

  // A user who lacks the page is a visitor there, and their tabs wait behind it.
  await shell.signIn('viewer', '/lab/sign-up')
  await view.getByRole('button', { name: 'Send' }).click()
  await expect(view.getByRole('status')).toHaveText('/sign-ups as a visitor')
  await page.getByRole('link', { name: 'Go to home' }).click()
  await expect(shell.activeTab).toHaveText('Home')
  await page.goBack()
  await expect(view.getByRole('heading')).toHaveText('Sign up')
  // The search belongs to the hidden workspace, and would leave the page inert.
  await page.keyboard.press('Control+K')
  await view.getByRole('button', { name: 'Send' }).click()
  await expect(page).toHaveTitle(/^Sign up/)

  await admins.button('Withdraw approval').click()
  await admins.page.getByRole('dialog').getByRole('button', { name: 'Withdraw' }).click()
  await expect(shell.main.getByRole('heading', { name: 'No access' })).toBeVisible()
  service.close()
})

const SITE = {
  'index.html': `<!doctype html><html lang="en"><title>Old</title><h1></h1><p role="status"></p>
    <button>Send</button> <a href="/register/terms">Terms</a> <a href="/login">Done</a>
    <script src="/main.js"></script>`,
  'main.js': `const show = (selector, text) => (document.querySelector(selector).textContent = text)
    show('h1', location.pathname + location.search)
    document.querySelector('button').onclick = async () =>
      show('p', await (await fetch('/prod-api/register', { method: 'POST' })).text())`,
}

test('a site declares its open pages in a file, and those who hold it get a tab', async ({
  page,
  shell,
  admin,
  portal,
}) => {
  const service = await startService(sayWho)
  await admin.post('/apps', { name: 'old', apiUrl: service.url, apiPath: '/prod-api' })
  const { token } = await admin.post('/apps/old/tokens', { name: 'CI' })
  const [build, file] = ['site', 'open.json'].map((name) => test.info().outputPath(name))
  await mkdir(build)
  for (const [name, content] of Object.entries(SITE)) await writeFile(join(build, name), content)
  const calls = [{ method: 'POST', path: '/register' }]
  await writeFile(file, JSON.stringify([{ path: '/register/*', link: 'Register', calls }]))
  const flags = ['--site', '--app', 'old', '--open', file, '--portal', portal.url]
  const env = { ...process.env, PORTICO_TOKEN: token }
  await promisify(execFile)(process.execPath, [CLI, 'publish', build, ...flags], { env })
  await admin.patch('/apps/old', { openPages: (await admin.get('/apps/old')).declaredOpenPages })

  const view = frameOf(page)
  async function expectCall(answer: string) {
    await view.getByRole('button', { name: 'Send' }).click()
    await expect(view.getByRole('status')).toHaveText(answer)
  }
  await page.goto('/old/register?code=1')
  await expect(view.getByRole('heading')).toHaveText('/register?code=1')
  await expectCall('/register as a visitor')

  // These links load a new page in the frame.
  await view.getByRole('link', { name: 'Terms' }).click()
  await expect(view.getByRole('heading')).toHaveText('/register/terms')
  await expect(page).toHaveURL('/old/register/terms')
  await view.getByRole('link', { name: 'Done' }).click()
  await expect(page).toHaveURL('/login')
  await expect(page.getByRole('link', { name: 'Register' })).toHaveAttribute(
    'href',
    '/old/register',
  )

  await shell.signIn('admin', '/old/register')
  await expect(shell.activeTab).toHaveText('old')
  // The button is there before the script that makes it work.
  await expect(view.getByRole('heading')).toHaveText('/register')
  await expectCall('/register as a user')
  service.close()
})
