import type { Page } from '@playwright/test'
import type { AdminApi } from '../../support/adminApi.ts'
import { clickOnceDrawn } from '../../support/shell.ts'
import { frameOf } from '../fixtures/placements.ts'
import { expect, goInside, publishClassic, test } from './fixtures/test.ts'

/** Imports a menu with these routes, as the app's old host had it. Returns the nodes' keys. */
async function importMenu(admin: AdminApi, app: string, routes: Record<string, string>) {
  const menu = Object.entries(routes).map(([title, path]) => ({
    path,
    component: `views${path}`,
    meta: { title, noCache: true },
  }))
  const { items } = await admin.post(`/menus/import?app=${app}`, menu)
  return Object.fromEntries(items.map(({ title, key }) => [title.en, key]))
}

/** What `leaveThings` counts for an app, in the time of ten ticks and after one event. */
const activity = (page: Page, app: string) =>
  page.evaluate(async (app) => {
    const { dataset } = document.documentElement
    const names = () => Object.keys(dataset).filter((name) => name.startsWith(app))
    for (const name of names()) Reflect.deleteProperty(dataset, name)
    document.dispatchEvent(new Event('ping'))
    for (let tick = 0; tick < 10; tick++) await new Promise((done) => setTimeout(done, 20))
    return Object.fromEntries(
      names().map((name) => [name.slice(app.length), !/Heard/.test(name) || Number(dataset[name])]),
    )
  }, app)

const viewOf = (page: Page, isolated: boolean) => (isolated ? frameOf(page) : page)

for (const isolated of [false, true]) {
  const where = isolated ? 'isolated' : 'in the page'

  for (const [router, mark] of [
    ['hash', '/#'],
    ['history', ''],
  ]) {
    test(`each page of a classic app has a tab and a grant: ${router} router, ${where}`, async ({
      page,
      shell,
      admin,
      portal,
    }) => {
      const app = `${router}-${isolated ? 'framed' : 'books'}`
      await publishClassic(portal, 'ledger', { name: app })
      await admin.patch(`/apps/${app}`, { isolated })
      const { Memos, Entries } = await importMenu(admin, app, {
        Memos: '/draft',
        Entries: '/entries',
        Secrets: '/report',
      })
      const user = await admin.addUser([`${app}.main`, Memos, Entries])
      const view = viewOf(page, isolated)
      const heading = view.locator('h1:visible')
      const link = (name: string) => view.locator('.ledger').getByRole('link', { name })
      const memo = view.getByRole('textbox', { name: 'Memo' })
      const forbidden = shell.main.getByText('403')

      await test.step('a menu item opens its own page', async () => {
        await shell.signIn(user.username, '/')
        await shell.open('Memos')
        await expect(heading).toHaveText('Draft')
        await memo.fill('typed')
      })

      await test.step('a link opens the tab of the page that covers it', async () => {
        await link('Entry 7').click()
        await expect(heading).toHaveText('Entry 7')
        await expect(page).toHaveURL(`/${app}${mark}/entries/7`)
        await expect(shell.tabs).toHaveText(['Home', 'Memos', 'Entries'])
        await shell.tab('Memos').click()
        await expect(memo).toHaveValue('typed')
        await shell.open('Entries')
        await expect(heading).toHaveText('Entry 7')
        await page.goBack()
        await expect(shell.activeTab).toHaveText('Memos')
        await expect(memo).toHaveValue('typed')
      })

      await test.step('a page that is not held gives 403, and the tab stays', async () => {
        await clickOnceDrawn(link('Report'))
        await expect(forbidden).toBeVisible()
        await expect(page.locator('h1:visible', { hasText: 'Report' })).toHaveCount(0)
        await page.goBack()
        await expect(memo).toHaveValue('typed')
      })

      await test.step('closing one tab leaves the others, and Refresh starts afresh', async () => {
        await shell.tab('Entries').click()
        await expect(heading).toHaveText('Entry 7')
        await shell.closeTab('Entries')
        await expect(memo).toHaveValue('typed')
        await shell.tabAction('Memos', 'Refresh')
        await expect(memo).toHaveValue('')
      })

      await test.step('by URL', async () => {
        await page.goto(`/${app}${mark}/old-draft`)
        await expect(heading).toHaveText('Draft')
        await expect(shell.tabs).toHaveText(['Home', 'Memos'])

        await page.goto(`/${app}${mark}/REPORT`)
        await expect(forbidden).toBeVisible()

        await user.grant([Memos])
        await page.evaluate('localStorage.clear()')
        const closed = ['/report', `${mark}/report/1`, `${mark}/entries/7`, `${mark}/unlisted`]
        for (const route of [...closed, '/draft#/report']) {
          await page.goto('about:blank')
          await page.goto(`/${app}${route}`)
          await expect(forbidden, route).toBeVisible()
        }
        await page.goto(`/${app}`)
        await expect(heading).toHaveText('Draft')
      })
    })
  }

  test(`vue-router 4's hash router is found, or named by a setting, ${where}`, async ({
    page,
    shell,
    admin,
    portal,
  }) => {
    const app = isolated ? 'shelf-framed' : 'shelf'
    await publishClassic(portal, 'stock', { name: app })
    await admin.patch(`/apps/${app}`, { isolated })
    const { Third, Fourth } = await importMenu(admin, app, {
      Third: '/items/3',
      Fourth: '/items/4',
    })
    const user = await admin.addUser([Third])
    const heading = viewOf(page, isolated).locator('h1:visible')
    await shell.signIn(user.username, `/${app}/items/3`)
    await expect(heading).toHaveText('Item 3')
    await expect(shell.tabs).toHaveText(['Home', 'Third'])

    await publishClassic(portal, 'stock', { name: app, version: '2.0.0' })
    await admin.patch(`/apps/${app}`, { hashRouter: true })
    await user.grant([Third, Fourth])
    await page.goto(`/${app}/items/4`)
    await expect(heading).toHaveText('Item 4')
    await shell.open('Third')
    await expect(heading).toHaveText('Item 3')
    await shell.tab('Fourth').click()
    await expect(heading).toHaveText('Item 4')
  })

  test(`a hidden classic tab is inert, and a shown one is a page, ${where}`, async ({
    page,
    shell,
    admin,
    portal,
  }) => {
    const app = isolated ? 'scroll-framed' : 'scroll'
    // The admin's search also finds the pages of other tests.
    const [lengthy, jotter] = [`Lengthy, ${where}`, `Jotter, ${where}`]
    await publishClassic(portal, 'ledger', { name: app })
    await admin.patch(`/apps/${app}`, { isolated })
    await importMenu(admin, app, { [lengthy]: '/long', [jotter]: '/draft' })
    const view = viewOf(page, isolated)
    const button = (name: string) => view.getByRole('button', { name, exact: true })
    const chartWidth = async () => (await view.getByText('Chart').boundingBox())?.width ?? 0
    const show = (title: string) =>
      shell
        .tab(title)
        .click()
        .then(() => expect(shell.activeTab).toHaveText(title))
    await shell.signIn('admin', '/system/roles')
    await shell.open(lengthy)

    await test.step('the window scrolls, and each tab keeps its place', async () => {
      await button('To 9000').click()
      await expect(view.getByText(/Scrolled by \d+, to the end/)).toBeVisible()
      await button('To 500').click()
      await expect(view.getByText('Scrolled by 500.')).toBeVisible()
      await shell.open(jotter)
      await expect(view.getByRole('heading')).toHaveText('Draft')
      await expect(view.getByRole('heading')).toBeInViewport()
      await show(lengthy)
      await view.getByText('Chart').hover()
      await page.mouse.wheel(0, 100)
      await expect(view.getByText('Scrolled by 600.')).toBeVisible()
      await button('To 0').click()
      await expect(view.getByText('Scrolled by 0.')).toBeVisible()
    })

    await page.keyboard.press('a')
    await expect(view.getByText('Keys [a] [a]')).toBeVisible()
    const width = await chartWidth()
    const inner = isolated ? await (await view.owner().elementHandle()).contentFrame() : page
    await show('Roles')

    await test.step('hidden, it takes no keys and shows no popups', async () => {
      const tabBar = await shell.activeTab.boundingBox()
      await goInside(inner, app, 'Ready', 'alert')
      await expect(inner.getByText('Ready')).toBeAttached()
      await expect(page.getByText('Ready')).toBeHidden()
      expect(await shell.activeTab.boundingBox()).toEqual(tabBar)
      await page.keyboard.press('b')
      await page.keyboard.press('Escape')
      const { width, height } = page.viewportSize()
      await page.setViewportSize({ width: width - 200, height })

      await show(lengthy)
      await expect(view.getByText('Ready')).toBeInViewport()
      await view.locator('.el-message-box__btns button:visible').click()
      await expect(view.getByText('Keys [a] [a]')).toBeVisible()
    })

    await expect.poll(chartWidth).toBe(width - 200)

    await test.step("hidden, it does not scroll a module app's page", async () => {
      await page.setViewportSize({ width: 1280, height: 500 })
      await shell.open('News')
      await expect(page.locator('.el-table__row:visible')).toHaveCount(20)
      await page.evaluate(() => scrollTo(0, 50))
      await goInside(inner, app, '200', 'scroll')
      expect(await page.evaluate(() => scrollY)).toBe(50)
    })
  })
}

test('what a classic app leaves in the page waits for its tab, and ends with it', async ({
  page,
  shell,
}) => {
  await shell.signIn('admin', '/stock')
  await expect(page.getByRole('heading', { name: 'Stock' })).toBeVisible()
  await shell.open('Crm')
  await expect(page.getByRole('heading', { name: 'Customers' })).toBeVisible()
  await goInside(page, 'stock', 'Counted', 'note')
  await expect(page.getByText('Counted')).toBeAttached()
  await expect(page.getByText('Counted')).toBeHidden()
  await shell.tab('Stock').click()
  await expect(page.getByText('Counted')).toBeVisible()

  for (const title of ['Stock', 'Ledger']) {
    const app = title.toLowerCase()
    const note = page.getByText(`Left by ${app}`)
    async function open() {
      await shell.open(title)
      await expect(page.getByRole('heading', { name: title })).toBeVisible()
    }
    async function expectOneOfEach() {
      await goInside(page, app, '', 'leave')
      await expect(note).toHaveCSS('letter-spacing', '3px')
      await expect(page.locator('nav').first()).toHaveCSS('letter-spacing', 'normal')
      expect(await activity(page, app)).toEqual({ Heard: 1, Polls: true, Ticks: true })
    }

    await test.step(title, async () => {
      await open()
      await expectOneOfEach()
      await shell.closeTab(title)
      await expect(note).toHaveCount(0)
      await expect(page.getByText('Counted')).toHaveCount(0)
      expect(await activity(page, app)).toEqual({})
      await open()
      // A library may still rely on its container.
      await expect(note).toBeVisible()
      await expectOneOfEach()
      await shell.closeTab(title)
    })
  }
})
