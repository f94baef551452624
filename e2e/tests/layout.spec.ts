import { join } from 'node:path'
import { expect, expectAccessible, test } from '../support/test.ts'

test.use({ fixtureApps: true })

test('the search finds only allowed pages, in either language', async ({ page, shell }) => {
  await shell.signIn('manager')
  await expect(shell.menu).toBeVisible()
  await page.keyboard.press('ControlOrMeta+k')
  await expect(page.getByRole('option')).toHaveCount(3)
  await page.keyboard.type('roles')
  await expect(page.getByText('No page matches.')).toBeVisible()
  await page.getByRole('combobox').fill('产品')
  // As Safari sends the Enter that picks an input method's characters.
  await page.getByRole('combobox').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 })
  await expect(page.getByRole('combobox')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL('/business/products')
})

test('home lists the apps and the recent pages', async ({ shell }) => {
  await shell.signIn('admin', '/lab/form')
  await shell.open('Deep')
  await shell.tabs.first().click()
  await expect(shell.main.getByRole('listitem').getByRole('link')).toContainText([
    /Lab/,
    /Deep/,
    /Form/,
  ])
  await shell.main.getByRole('link', { name: 'Rogue' }).click()
  await expect(shell.activeTab).toHaveText('Mischief')
})

test('theme and language switch live, everywhere, and are remembered', async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/popups')
  await expect(page.locator('.el-select')).toHaveText('Select')
  await shell.open('Sharing')
  await expect(page.getByText('light in en')).toBeVisible()

  await shell.prefer('Dark', '简体中文')
  await expect(page.getByText('dark in zh-CN')).toBeVisible()
  await expect(page.locator('.el-select')).toHaveText('请选择')
  await expect(page.getByRole('navigation', { name: '主菜单' })).toContainText('业务')

  await page.reload()
  await expect(page.getByText('dark in zh-CN')).toBeVisible()
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-CN')
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 17, 22)')
})

test('the menu works collapsed and on top', async ({ page, shell }) => {
  await shell.signIn('manager')
  await shell.button('Collapse menu').click()
  await shell.menu.getByRole('button', { name: 'Business' }).click()
  await expectAccessible(page)
  await shell.menuItem('Products').click()
  await expect(page).toHaveURL('/business/products')

  await shell.prefer('Top')
  await expect(page.getByRole('complementary')).toHaveCount(0)
  await shell.menu.getByRole('button', { name: 'Business' }).click()
  await expectAccessible(page)
  await shell.menuItem('News').click()
  await expect(page).toHaveURL('/business/news')
  await expect(shell.menuItem('News')).toBeHidden()
})

test('the shell works by keyboard alone', async ({ page, shell }) => {
  async function tabTo(name: string) {
    const label = () =>
      document.activeElement.ariaLabel ?? document.activeElement.textContent.trim()
    for (let presses = 0; (await page.evaluate(label)) !== name; presses++) {
      expect(presses, `presses of Tab to reach "${name}"`).toBeLessThan(60)
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press('Enter')
  }
  await page.goto('/')
  await expect(page.getByLabel('Username')).toBeFocused()
  await page.keyboard.type('viewer\t')
  await page.getByLabel('Password').pressSequentially('a password for tests\n')
  await expect(shell.main).toBeFocused()

  await tabTo('Skip to content')
  await expect(shell.main).toBeFocused()
  await tabTo('News')
  await expect(shell.activeTab).toHaveText('News')
  await tabTo('Close News')
  await expect(shell.activeTab).toBeFocused()
  await tabTo('News')
  await tabTo('Tab actions')
  await tabTo('Close all')
  await expect(shell.tabs).toHaveText(['Home'])
})

for (const colorScheme of ['light', 'dark'] as const) {
  for (const width of [1280, 375]) {
    test.describe(`${colorScheme} at ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 760 } })

      test("the shell's own pages are accessible", async ({ page, shell }) => {
        await page.goto('/login')
        await expect(page.getByLabel('Username')).toBeVisible()
        await expectAccessible(page)

        await shell.submitSignIn('manager')
        await expect(page.getByRole('heading', { name: /^Hello/ })).toBeVisible()
        await expectAccessible(page)
        const openers = [
          /^Search/,
          /^Preferences/,
          /^Account/,
          ...(width < 768 ? [/^Open menu/] : []),
        ]
        for (const name of openers) {
          await page.getByRole('button', { name }).click()
          await expectAccessible(page)
          await page.keyboard.press('Escape')
        }

        await page.goto('/system/roles')
        await expect(page.getByText('403')).toBeVisible()
        await expectAccessible(page)
      })
    })
  }
}

test('on a phone the menu is a drawer', async ({ page, shell }) => {
  await page.setViewportSize({ width: 375, height: 700 })
  await shell.signIn('viewer')
  await shell.button('Open menu').click()
  await shell.menuItem('News').click()
  await expect(shell.activeTab).toHaveText('News')
  await expect(shell.menu).toBeHidden()

  // Too narrow for both tabs.
  await page.setViewportSize({ width: 200, height: 700 })
  await expect(shell.activeTab).toBeInViewport({ ratio: 1 })
})

test.describe('branding', () => {
  const logo = join(import.meta.dirname, '../apps/lab/src/square.svg')
  test.use({
    ownPortal: {
      PORTICO_BRAND_NAME: 'Back <Office>',
      PORTICO_BRAND_LOGO: logo,
      PORTICO_BRAND_COLOR: '#0b6e4f',
    },
  })

  test('the name, logo and colour are settings', async ({ page, shell }) => {
    await page.goto('/login')
    await expect(page).toHaveTitle('Sign in · Back <Office>')
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 24)
    await expect(shell.button('Sign in')).toHaveCSS('background-color', 'rgb(11, 110, 79)')
  })
})
