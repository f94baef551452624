import { frameOf } from '../fixtures/placements.ts'
import { expect, test } from './fixtures/test.ts'

const APPS = [
  {
    app: 'journal',
    home: ['/journal', 'Ledger home'],
    link: 'Entry 7',
    inner: '/journal/entries/7',
  },
  {
    app: 'ledger',
    home: ['/ledger/#/', 'Ledger home'],
    link: 'Entry 7',
    inner: '/ledger/#/entries/7',
  },
  { app: 'stock', home: ['/stock', 'Stock'], link: 'Item 3', inner: '/stock/items/3' },
]

test('classic apps run unchanged on their own origins', async ({ page, shell, admin }) => {
  const view = frameOf(page)
  async function expectAt(url: string, text: string) {
    await expect(view.getByRole('heading')).toHaveText(text)
    await expect(page).toHaveURL(url)
  }

  for (const { app, home, link, inner } of APPS) {
    await admin.patch(`/apps/${app}`, { isolated: true })
    await shell.signIn('admin', `/${app}`)
    await expectAt(...home)
    await view.getByRole('link', { name: link }).click()
    await expectAt(inner, link)
    await page.goBack()
    await expectAt(...home)
    await page.goForward()
    await page.reload()
    await expectAt(inner, link)

    if (app === 'ledger') {
      await view.getByRole('button', { name: 'Fetch the balance' }).click()
      await expect(view.getByText('Ledger of admin')).toBeVisible()
      await view.getByRole('button', { name: 'Close the books' }).click()
      await view.getByRole('button', { name: 'Fine' }).click()
    }
    await page.goto('about:blank')
    await admin.patch(`/apps/${app}`, { isolated: false })
  }
})

test('a classic app can be an open page', async ({ page, admin }) => {
  const view = frameOf(page)
  const { declaredOpenPages } = await admin.get('/apps/stock')
  await admin.patch('/apps/stock', { isolated: true, openPages: declaredOpenPages })
  await page.goto('/stock')
  await view.getByRole('link', { name: 'Item 3' }).click()
  await expect(page).toHaveURL('/stock/items/3')
  await page.reload()
  await expect(view.getByRole('heading')).toHaveText('Item 3')
  await page.goBack()
  await expect(view.getByRole('heading')).toHaveText('Stock')

  await page.goto('about:blank')
  await admin.patch('/apps/stock', { isolated: false })
})
