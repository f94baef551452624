import { expect, goInside, heading, test } from './fixtures/test.ts'

const APPS = [
  {
    app: 'journal',
    title: 'Journal',
    home: ['/journal/', 'Ledger home'],
    link: 'Entry 7',
    inner: ['/journal/entries/7', 'Entry 7'],
    elsewhere: '/entries/8',
  },
  {
    app: 'ledger',
    title: 'Ledger',
    home: ['/ledger/#/', 'Ledger home'],
    link: 'Entry 7',
    inner: ['/ledger/#/entries/7', 'Entry 7'],
    elsewhere: '/entries/8',
  },
  {
    app: 'crm',
    title: 'Crm',
    home: ['/crm/', 'Customers'],
    link: 'First customer',
    inner: ['/crm/customers/1?q=a%20b', 'Customer 1 from the list'],
    elsewhere: '/customers/8',
  },
  {
    app: 'stock',
    title: 'Stock',
    home: ['/stock/', 'Stock'],
    link: 'Item 3',
    inner: ['/stock/items/3', 'Item 3'],
    elsewhere: '/items/8',
  },
] as const

for (const { app, title, home, link, inner, elsewhere } of APPS) {
  test(`${app} routes in one tab, through history and reloads, and only while on screen`, async ({
    page,
    shell,
  }) => {
    async function expectAt([url, text]: readonly [string, string]) {
      await expect(heading(page)).toHaveText(text)
      await expect(page).toHaveURL(url)
    }
    const homePage = shell.tabs.first()

    await shell.signIn('admin', `/${app}`)
    await expectAt(home)
    await page.getByRole('link', { name: link }).click()
    await expectAt(inner)
    await expect(shell.tabs).toHaveText(['Home', title])
    await page.goBack()
    await expectAt(home)
    await page.goForward()
    await expectAt(inner)
    await page.reload()
    await expectAt(inner)

    await homePage.click()
    await expect(page).toHaveURL('/')
    await shell.tab(title).click()
    await expectAt(inner)

    await homePage.click()
    await expect(page).toHaveURL('/')
    const entries = await page.evaluate('history.length')
    await goInside(page, app, elsewhere)
    await expect(page.locator('[data-classic] h1')).toContainText('8')
    await expect(page).toHaveURL('/')
    expect(await page.evaluate('history.length')).toBe(entries)
    await page.goBack()
    await expectAt(inner)

    await shell.closeTab(title)
    await expect(page.locator('[data-classic]')).toHaveCount(0)
    await shell.open(title)
    await expectAt(home)
    await page.getByRole('link', { name: link }).click()
    await expectAt(inner)
    await page.goBack()
    await expectAt(home)
  })
}

test('apps that write history by hand disturb neither the shell nor each other', async ({
  page,
  shell,
}) => {
  await shell.signIn('admin', '/crm/customers/5')
  await page.getByLabel('Note').fill('typed')
  await shell.button('Wipe the state').click()
  expect(await page.evaluate('history.state.current')).toBe('/crm/customers/5')
  await shell.button('Push by hand').click()
  await expect(heading(page)).toHaveText('Customer 2')

  await shell.button('Go to the stock').click()
  await expect(heading(page)).toHaveText('Item 3')
  await page.getByRole('link', { name: 'Locked' }).click()
  await expect(page).toHaveURL('/stock/items/3')
  await shell.open('Ledger')
  await expect(heading(page)).toHaveText('Ledger home')
  await goInside(page, 'ledger', '/entries/4', 'hash')
  await expect(page.locator('h1')).toHaveText(['Customer 2', 'Item 3', 'Entry 4'])

  for (const text of ['Ledger home', 'Item 3', 'Customer 2', 'Customer 5']) {
    await page.goBack()
    await expect(heading(page)).toHaveText(text)
  }
  await goInside(page, 'ledger', '/entries/9', 'hash')
  expect(await page.evaluate('location.hash')).toBe('')
  await expect(page).toHaveURL('/crm/customers/5')
  await expect(page.getByLabel('Note')).toHaveValue('typed')
  await expect(shell.tabs).toHaveText(['Home', 'Crm', 'Stock', 'Ledger'])
})

test('apps that finish loading while hidden leave the URL alone, and catch up', async ({
  page,
  shell,
}) => {
  const slowLink = Promise.withResolvers<undefined>()
  await page.route(/stock\/.*index-|ledger\/.*main\.js/, (route) =>
    slowLink.promise.then(() => route.continue()),
  )
  await shell.signIn('admin', '/stock/items/6')
  await shell.open('Ledger')
  await expect(shell.activeTab).toHaveText('Ledger')
  await shell.open('Crm')
  await expect(heading(page)).toHaveText('Customers')
  slowLink.resolve(undefined)
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0)
  await expect(page).toHaveURL('/crm/')

  await shell.tab('Stock').click()
  await expect(heading(page)).toHaveText('Item 6')
  await shell.tab('Ledger').click()
  await expect(heading(page)).toHaveText('Ledger home')
})
