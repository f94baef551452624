import type { Locator } from '@playwright/test'
import { expect, heading, test } from './fixtures/test.ts'

const looksOf = (element: Locator) =>
  element.evaluate((node) => {
    const style = getComputedStyle(node)
    const names = ['background-color', 'margin', 'border-radius', 'text-transform']
    // The body's padding is the portal's own, and mirrors the tab's scrolling.
    if (node !== document.body) names.push('padding')
    return names.map((name) => style.getPropertyValue(name))
  })

test('styles stay on their own side, lazy sheets and popups included', async ({ page, shell }) => {
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  await shell.signIn('admin', '/system/roles')
  const others = [
    page.locator('.el-button--primary').first(),
    page.locator('body'),
    shell.tabs.first(),
  ]
  const before = await Promise.all(others.map(looksOf))
  expect(requests.filter((url) => /classic/i.test(url))).toEqual([])

  await shell.open('Ledger')
  const button = shell.button('Close the books')
  await expect(button).toHaveCSS('background-color', 'rgb(64, 158, 255)')
  // Element Plus would make it 32px high.
  await expect(button).toHaveCSS('height', '40px')
  await expect(page.locator('.portico-classic')).toHaveCSS('background-color', 'rgb(255, 255, 240)')
  expect(await Promise.all(others.map(looksOf))).toEqual(before)

  const image = page.waitForResponse(/apps\/ledger\/1\.0\.0\/\w+\.svg/)
  await page.getByRole('link', { name: 'Report' }).click()
  await expect(heading(page)).toHaveCSS('letter-spacing', '5px')
  expect((await image).ok()).toBe(true)

  await button.click()
  const message = page.getByText('The books are closed.')
  await expect(message).toHaveCSS('color', 'rgb(0, 0, 128)')
  await expect(page.locator('.el-message-box__wrapper')).toHaveCSS('position', 'fixed')
  await expect(page.locator('.el-message-box')).toHaveCSS('padding', '0px 0px 10px')
  for (const mask of ['.v-modal', '.el-message-box__wrapper']) {
    await expect
      .poll(() => page.locator(mask).boundingBox())
      .toEqual(await shell.main.boundingBox())
  }
  await page.locator('.el-message-box__headerbtn').press('Shift+Tab')
  await expect(shell.button('Tab actions')).toBeFocused()
  await shell.tab('Roles').click()
  await expect(shell.activeTab).toHaveText('Roles')
  await expect(message).toBeHidden()
  await shell.tab('Ledger').click()
  await shell.button('Fine').click()
  await expect(message).toBeHidden()

  await shell.open('Stock')
  await page.getByRole('link', { name: 'Item 3' }).click()
  await expect(heading(page)).toHaveCSS('word-spacing', '9px')
  await shell.open('Crm')
  await expect(heading(page)).toHaveCSS('font-style', 'italic')
  await expect(heading(page)).toHaveCSS('word-spacing', '0px')
  await expect(heading(page)).toHaveCSS('letter-spacing', 'normal')
  await expect(heading(page)).toHaveCSS('font-weight', '300')
  await expect(page.locator('.ledger h1')).toHaveCSS('font-style', 'normal')
  await expect(page.locator('.ledger h1')).toHaveCSS('font-weight', '700')

  await shell.tab('Ledger').click()
  await shell.tabAction('Ledger', 'Refresh')
  await expect(heading(page)).toHaveCSS('letter-spacing', '5px')
  await expect(button).toHaveCSS('height', '40px')
  expect(await Promise.all(others.map(looksOf))).toEqual(before)
})
