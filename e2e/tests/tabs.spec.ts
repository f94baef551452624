import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Page } from '@playwright/test'
import { expect, test } from '../support/test.ts'
import type { Shell } from '../support/shell.ts'

test.use({ reducedMotion: 'no-preference' })

test.use({ fixtureApps: true })

const field = (page: Page, name = 'Text') => page.getByRole('textbox', { name })
const scroller = (page: Page) => page.locator('.portico-scroller:visible')

async function openRecord({ page, activeTab }: Shell, id: number) {
  await field(page, 'Target').fill(`/records/${id}`)
  await page.getByRole('button', { name: 'Push' }).click()
  await expect(activeTab).toHaveText(`Record ${id}`)
}

async function openAll(shell: Shell, ...titles: string[]) {
  for (const title of titles) {
    await shell.open(title)
    await expect(shell.activeTab).toHaveText(title)
  }
}

test.beforeEach(async ({ shell, page }) => {
  await shell.signIn('admin', '/lab/form')
  await expect(field(page)).toBeVisible()
})

test('text and scroll stay across apps, and closing clears only that page', async ({
  page,
  shell,
}) => {
  await field(page).fill('first')
  await scroller(page).evaluate((element) => element.scrollTo(0, 900))
  await openAll(shell, 'Deep')
  await field(page).fill('four levels down')
  await openAll(shell, 'Mischief')

  await shell.tab('Form').click()
  await expect(field(page)).toHaveValue('first')
  await expect(scroller(page)).toHaveJSProperty('scrollTop', 900)

  await shell.closeTab('Form')
  await expect(shell.activeTab).toHaveText('Mischief')
  await shell.tab('Deep').click()
  await expect(field(page)).toHaveValue('four levels down')
  await openAll(shell, 'Form')
  await expect(field(page)).toHaveValue('')
})

test('a page that is not kept alive starts afresh, unless it is unsaved', async ({
  page,
  shell,
}) => {
  await openAll(shell, 'Plain')
  await field(page).fill('lost')
  await openAll(shell, 'Form', 'Plain')
  await expect(field(page)).toHaveValue('')

  await field(page).fill('kept')
  await page.getByRole('checkbox', { name: 'Unsaved' }).check()
  await openAll(shell, 'Form')
  await shell.tab('Plain').click()
  await expect(field(page)).toHaveValue('kept')
})

test('two records have two tabs, each with its own state and route', async ({ page, shell }) => {
  for (const id of [1, 2]) {
    await openRecord(shell, id)
    await field(page).fill(`text ${id}`)
  }
  await expect(page.locator('h1')).toHaveText(['At /form', 'At /records/1', 'At /records/2'])
  await shell.tab('Record 1').click()
  await expect(field(page)).toHaveValue('text 1')

  await test.step('they keep their titles through reloads, until the user signs out', async () => {
    await shell.tab('Form').click()
    for (let reload = 0; reload < 2; reload++) {
      await expect(page).toHaveURL('/lab/form')
      await page.reload()
      await expect(shell.tabs).toHaveText(['Home', 'Form', 'Record 1', 'Record 2'])
    }
    await shell.signOut()
    await expect(page.getByLabel('Username')).toBeVisible()
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('Record')
  })
})

test('each Back and Forward shows another page, however a tab was closed', async ({
  page,
  shell,
}) => {
  async function walk(delta: number, ...titles: string[]) {
    for (const title of titles) {
      await page.evaluate((steps) => history.go(steps), delta)
      await expect(shell.activeTab).toHaveText(title)
    }
  }
  await openAll(shell, 'Deep', 'Plain')
  await shell.closeTab('Plain')
  await expect(page).toHaveURL('/lab/deep')
  await walk(-1, 'Plain', 'Deep', 'Form')
  await walk(1, 'Deep', 'Plain', 'Deep')

  await openAll(shell, 'Form')
  await openRecord(shell, 1)
  await shell.button('Close me').click()
  await expect(page).toHaveURL('/lab/form')
  await openAll(shell, 'Popups')
  await walk(-1, 'Form', 'Deep')
  await walk(1, 'Form', 'Popups')
})

test('a query stays in its tab, and the menu returns to it', async ({ page, shell }) => {
  await field(page, 'Target').fill('/form?page=2')
  await shell.button('Push').click()
  await expect(page).toHaveURL('/lab/form?page=2')
  await openAll(shell, 'Deep')
  await shell.menuItem('Form').click()
  await expect(page).toHaveURL('/lab/form?page=2')
  await expect(shell.tabs).toHaveText(['Home', 'Form', 'Deep'])
})

test('tabs close by the handful, and pinned ones stay', async ({ page, shell }) => {
  await openAll(shell, 'Deep', 'Plain', 'Popups', 'Assets')
  await shell.tabAction('Plain', 'Pin')
  await shell.tabAction('Deep', 'Close to the right')
  await expect(shell.tabs).toHaveText(['Home', /Plain/, 'Form', 'Deep'])
  await expect(page).toHaveURL('/lab/deep')

  await shell.tabAction('Form', 'Close others')
  await expect(shell.tabs).toHaveText(['Home', /Plain/, 'Form'])
  await shell.tabAction('Form', 'Close all')
  await expect(shell.tabs).toHaveText(['Home', /Plain/])

  await shell.tabAction('Plain', 'Unpin')
  await shell.tab('Plain').click({ button: 'middle' })
  await expect(page).toHaveURL('/')
})

test('refresh starts only that page afresh', async ({ page, shell }) => {
  await field(page).fill('stays')
  await openAll(shell, 'Deep')
  await field(page).fill('goes')
  await shell.tabAction('Deep', 'Refresh')
  await expect(field(page)).toHaveValue('')
  await shell.tab('Form').click()
  await expect(field(page)).toHaveValue('stays')
})

test('tabs are reordered by drag or by their menu, and keep their state', async ({
  page,
  shell,
}) => {
  await scroller(page).evaluate((element) => element.scrollTo(0, 500))
  await openAll(shell, 'Deep', 'Plain')
  await shell.tab('Form').dragTo(shell.tab('Plain'))
  await expect(shell.tabs).toHaveText(['Home', 'Deep', 'Plain', 'Form'])
  await shell.tabAction('Form', 'Move left')
  await expect(shell.tabs).toHaveText(['Home', 'Deep', 'Form', 'Plain'])
  await shell.tab('Form').click()
  await expect(scroller(page)).toHaveJSProperty('scrollTop', 500)
})

test('the cache drops the least recently used page, but never an unsaved one', async ({
  page,
  shell,
}) => {
  await field(page).fill('unsaved')
  await page.getByRole('checkbox', { name: 'Unsaved' }).check()
  for (let id = 1; id <= 17; id++) {
    await openRecord(shell, id)
    await field(page).fill(`text ${id}`)
  }
  const expected = { Form: 'unsaved', 'Record 3': 'text 3', 'Record 1': '' }
  for (const [title, text] of Object.entries(expected)) {
    await shell.tab(title).click()
    await expect(field(page)).toHaveValue(text)
  }
})

test('tabs come back after a reload, as far as the grants allow', async ({
  page,
  shell,
  admin,
}) => {
  const user = await admin.addUser(['lab.form', 'lab.deep', 'lab.plain', 'rogue.first'])
  await shell.signIn(user.username, '/lab/deep?page=3')
  await openAll(shell, 'Mischief', 'Plain', 'Form')
  await shell.tabAction('Form', 'Pin')
  await expect(shell.tab('Form')).toContainText('pinned')
  await page.goto('about:blank')
  await user.grant(['lab.form', 'lab.deep', 'rogue.first'])

  await page.goto('/lab/form')
  await expect(shell.tabs).toHaveText(['Home', /Form.*pinned/, 'Deep', 'Mischief'])
  await expect(shell.tab('Deep')).toHaveAttribute('href', '/lab/deep?page=3')
  await expect(page.locator('[data-app^="rogue"]')).toHaveCount(0)
})

test('a page names and closes its tab, and its title stays text', async ({ page, shell }) => {
  await field(page, 'Title').fill('<b>{bold}</b>')
  await expect(shell.activeTab).toHaveText('<b>{bold}</b>')
  await expect(page).toHaveTitle('<b>{bold}</b> · Portico')
  await shell.button('Close me').click()
  await expect(shell.tabs).toHaveText(['Home'])
})

test('unsaved changes are asked about on closing and leaving, not on switching', async ({
  page,
  shell,
}) => {
  await page.getByRole('checkbox', { name: 'Unsaved' }).check()
  await openAll(shell, 'Deep')

  await shell.closeTab('Form')
  await expect(page.getByRole('dialog')).toContainText('“Form”')
  await shell.button('Keep editing').click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
  await shell.askToSignOut()
  await shell.button('Keep editing').click()
  await expect(page.getByRole('dialog')).toHaveCount(0)

  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.dismiss()
    return dialog.type()
  })
  await page.evaluate(() => location.reload())
  expect(await asked).toBe('beforeunload')

  await shell.closeTab('Form')
  await expect(shell.button('Keep editing')).toBeFocused()
  await page.context().clearCookies()
  await page.evaluate(() => dispatchEvent(new Event('online')))
  await expect(page.getByText('Signing in as someone else discards')).toBeVisible()
  await expect(page.getByRole('dialog')).toBeHidden()
  await shell.submitSignIn('admin')
  await shell.button('Discard').click()
  await expect(shell.tabs).toHaveText(['Home', 'Deep'])
})

test("a hidden page's leave guard can ask, and keep its tab", async ({ page, shell }) => {
  await page.getByRole('checkbox', { name: 'Guarded' }).check()
  await openAll(shell, 'Mischief')
  await shell.closeTab('Form')
  await shell.button('Cancel').click()
  await expect(shell.tabs).toHaveText(['Home', 'Form', 'Mischief'])
  await shell.closeTab('Form')
  await shell.button('OK').last().click()
  await expect(shell.tabs).toHaveText(['Home', 'Mischief'])
})

test('a bare page has no layout around it', async ({ page, shell }) => {
  await field(page).fill('kept')
  await shell.open('Print')
  await expect(page.getByRole('heading', { name: 'At /print' })).toBeVisible()
  await expect(page.getByRole('navigation')).toHaveCount(0)
  await page.goBack()
  await expect(shell.menu).toBeVisible()
  await expect(field(page)).toHaveValue('kept')
})

test.describe('nodes that an admin adds', () => {
  test.use({ ownPortal: {} })

  test('a frame keeps its state in a tab, and a link opens a window', async ({
    page,
    shell,
    admin,
    complaints,
  }) => {
    const site = createServer((_, response) =>
      response.setHeader('content-type', 'text/html').end('<label>Note <input></label>'),
    )
    await once(site.listen(0, '127.0.0.1').unref(), 'listening')
    const url = `http://127.0.0.1:${site.address().port}/`
    complaints.allow(new RegExp(`^Request to ${url}`))
    await admin.post('/menus', { type: 'frame', title: { en: 'Wiki' }, url })
    await admin.post('/menus', { type: 'link', title: { en: 'Handbook' }, url })

    await shell.menuItem('Wiki').click()
    const note = page.frameLocator('iframe[title="Wiki"]').getByLabel('Note')
    await note.fill('still here')
    await shell.tab('Form').click()
    await shell.tabAction('Wiki', 'Move left')
    await shell.tab('Wiki').click()
    await expect(note).toHaveValue('still here')

    const popup = page.waitForEvent('popup')
    await shell.menu.getByRole('link', { name: 'Handbook' }).click()
    await expect(await popup).toHaveURL(url)
    site.close()
  })

  test('a page pinned in the menu is always open', async ({ shell, admin }) => {
    await admin.patch('/menus/lab.deep', { pinned: true })
    await expect(shell.tabs).toHaveText(['Home', /Deep.*pinned/, 'Form'])
    await shell.tabAction('Form', 'Close all')
    await expect(shell.tabs).toHaveText(['Home', /Deep/])
  })
})
