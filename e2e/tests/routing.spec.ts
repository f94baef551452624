import type { Page } from '@playwright/test'
import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true })

async function ask(page: Page, how: 'Push' | 'Replace', target: string) {
  await page.getByRole('textbox', { name: 'Target' }).fill(target)
  await page.getByRole('button', { name: how }).click()
}

test('a reload shows the same page and title, and never a 404 on the way', async ({
  page,
  shell,
}) => {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (/not found|No access/.test(document.body?.textContent ?? '')) console.error('A flash')
    }).observe(document, { childList: true, subtree: true })
  })
  await shell.signIn('admin', '/lab/deep?x=1')
  await expect(page).toHaveTitle('Deep · Portico')
  await page.reload()
  await expect(page.getByRole('heading', { name: 'At /deep?x=1' })).toBeVisible()
  await expect(page).toHaveTitle('Deep · Portico')
  await expect(shell.breadcrumb).toHaveText(['Lab', 'Second', 'Third', 'Deep'])
})

test('403 and 404 fetch no app code', async ({ page, shell, admin }) => {
  const user = await admin.addUser(['lab.record'])
  const appFiles: string[] = []
  page.on('request', (sent) => sent.url().includes('/apps/') && appFiles.push(sent.url()))

  await shell.signIn(user.username, '/lab/form')
  await expect(page).toHaveTitle('No access · Portico')
  // A grant on `records/:id` does not open `records/new`, however it is spelt.
  for (const url of ['/lab/records/new', '/lab/records/%6Eew', '/rogue/first', '/rogue']) {
    await page.goto(url)
    await expect(page.getByRole('heading', { name: 'No access' })).toBeVisible()
  }
  for (const url of ['/lab/nothing', '/nowhere', '/_/frame/none', '/lab/records/1/2']) {
    await page.goto(url)
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
  }
  expect(appFiles).toEqual([])
  await expect(shell.tabs).toHaveText(['Home'])
})

test('a retry opens a page that was granted unnoticed', async ({ page, shell, admin }) => {
  await page.addInitScript(() => {
    window.SharedWorker = class {
      port = new MessageChannel().port1
    }
  })
  const user = await admin.addUser([])
  await shell.signIn(user.username, '/lab/form')
  await expect(page.getByRole('heading', { name: 'No access' })).toBeVisible()
  await user.grant(['lab.form'])
  await shell.button('Try again').click()
  await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()
})

test("an app's own URL and a directory open their first page", async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/')
  await expect(page).toHaveURL('/lab/form')
  await shell.open('Deep')
  await expect(shell.breadcrumb.getByRole('link', { name: 'Second' })).toHaveAttribute(
    'href',
    '/lab/deep',
  )
})

test('an app stays mounted between its pages, until its last tab closes', async ({
  page,
  shell,
}) => {
  await shell.signIn('admin', '/broken/one')
  await expect(page.getByText('Working at /broken/one')).toBeVisible()
  await shell.menuItem('Fault two').click()
  await expect(page.getByText('Working at /broken/two')).toBeVisible()
  await shell.closeTab('Fault one')
  const steps = ['import', 'bootstrap', 'mount', 'open', 'close', 'open']
  expect(await page.evaluate('steps')).toEqual(steps)

  await shell.closeTab('Fault two')
  await expect.poll(() => page.evaluate('steps')).toEqual([...steps, 'close', 'unmount'])
})

test('the URL, menu, tab and breadcrumb follow an app that navigates', async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/plain')
  const link = page.getByRole('link', { name: 'Seventh record' })
  await expect(link).toHaveAttribute('href', '/lab/records/7')
  await link.click()
  await expect(page).toHaveURL('/lab/records/7')
  await expect(shell.menu.locator('[aria-current]')).toHaveText('Form')
  await expect(shell.activeTab).toHaveText('Record 7')
  await expect(shell.breadcrumb).toHaveText(['Lab', 'Form', 'Record 7'])

  await page.goBack()
  await expect(shell.activeTab).toHaveText('Plain')
  await page.goForward()
  await expect(page.getByRole('heading', { name: 'At /records/7' })).toBeVisible()
})

test("a replace takes the tab's place", async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/records/new')
  await shell.open('Deep')
  await shell.tab('New record').click()
  await ask(page, 'Replace', '/records/9')
  await expect(shell.tabs).toHaveText(['Home', 'Record 9', 'Deep'])
  await expect(page).toHaveURL('/lab/records/9')
})

test("an app's guards can refuse and redirect", async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/form')
  await ask(page, 'Push', '/form?refused')
  await ask(page, 'Push', '/form?fine=1')
  await expect(page).toHaveURL('/lab/form?fine=1')
  await page.goBack()
  await expect(page).toHaveURL('/lab/form')

  await page.goto('/lab/plain?moved=1')
  await expect(page.getByRole('heading', { name: 'At /deep' })).toBeVisible()
  await expect(shell.tabs).toHaveText(['Home', 'Form', 'Deep'])
})

test('a refused leave keeps the page and the URL, on Back too', async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/form')
  await shell.open('Plain')
  await page.getByRole('checkbox', { name: 'Guarded' }).check()
  await page.evaluate(() => history.back())
  await shell.button('Cancel').click()
  await expect(page).toHaveURL('/lab/plain')
  await expect(page.getByRole('checkbox', { name: 'Guarded' })).toBeChecked()

  await shell.tab('Form').click()
  await shell.button('OK').click()
  await expect(page).toHaveURL('/lab/form')
})

test('a hidden app runs no guards and never touches the URL', async ({ page, shell }) => {
  await shell.signIn('admin', '/rogue/first')
  await expect(page.getByText('Rogue at /first')).toBeVisible()
  await shell.open('Form')
  await ask(page, 'Push', '/form?page=2')
  await expect(page).toHaveURL('/lab/form?page=2')
  expect(await page.evaluate('rogueGuards')).toEqual(['/first'])

  await page.evaluate(async () => {
    await window.rogue.router.push('/second')
    await window.rogue.router.push('/first?quietly=1')
    await window.rogue.portal.open('/rogue/second')
    window.rogue.router.back()
  })
  await expect(shell.tab('Mischief')).toHaveAttribute('href', '/rogue/first?quietly=1')
  await expect(shell.tabs).toHaveText(['Home', 'Mischief', 'Form'])
  await expect(page).toHaveURL('/lab/form?page=2')
})

test('navigation works after an app overwrote history.state', async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/form')
  await shell.open('Mischief')
  await shell.button('Overwrite state').click()
  await shell.open('Deep')
  await expect(page).toHaveURL('/lab/deep')
  await page.goBack()
  await expect(page).toHaveURL('/rogue/first')
  await expect(shell.activeTab).toHaveText('Mischief')
  await page.goBack()
  await expect(shell.activeTab).toHaveText('Form')
})
