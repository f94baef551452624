import { expect, type Locator, type Page } from '@playwright/test'
import { PASSWORD } from './startPortal.ts'

export type Shell = ReturnType<typeof shellOf>

export const asksBeforeReload = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))

/**
 * For a click just after a frame has been shown, hidden or resized. Chromium picks the document for
 * a click by the window as it was last drawn, and Playwright misses one that goes to another.
 */
export async function clickOnceDrawn(target: Locator): Promise<void> {
  await expect(target).toBeVisible()
  await expect(target).not.toHaveCSS('pointer-events', 'none')
  await target.page().screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 }, caret: 'initial' })
  await target.click()
}

/** The parts of the shell on a page, in English. */
export function shellOf(page: Page) {
  const menu = page.getByRole('navigation', { name: 'Main menu' })
  const tabBar = page.getByRole('navigation', { name: 'Tabs' })
  const main = page.getByRole('main')
  const tab = (title: string) => tabBar.getByTitle(title, { exact: true })
  const menuItem = (name: string) => menu.getByRole('link', { name, exact: true })

  async function submitSignIn(username: string, password = PASSWORD) {
    await page.getByLabel('Username').fill(username)
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Sign in' }).click()
  }

  /** For a sign-out that asks about unsaved work first. */
  async function askToSignOut() {
    await page.getByRole('button', { name: /^Account/ }).click()
    // A widget of the menu that was still loading would be refused, which the browser logs.
    const { widgets } = await page.evaluate(async () => (await fetch('/api/session')).json())
    if (widgets.some(({ slot }: { slot?: string }) => slot === 'user-menu')) {
      await expect(page.locator('.menu-slot:not(:has([aria-busy=true]))')).toBeVisible()
    }
    await page.getByRole('button', { name: 'Sign out' }).click()
  }

  return {
    page,
    menu,
    main,
    menuItem,
    tab,
    /** Every tab's link, the home page's first. */
    tabs: tabBar.getByRole('link'),
    activeTab: tabBar.locator('[aria-current]'),
    breadcrumb: page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('listitem'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    submitSignIn,
    askToSignOut,

    /** The step after a one-time password, and the form on the profile page. */
    async choosePassword(password: string) {
      await page.getByLabel('New password').fill(password)
      await page.getByLabel('Type it again').fill(password)
      await page.keyboard.press('Enter')
    },

    /** Signs in without the form, and loads `url`. */
    async signIn(username: string, url = '/') {
      // A page of the previous user would notice, and start to load another URL.
      if (page.url() !== 'about:blank') await page.goto('about:blank')
      const data = { username, password: PASSWORD }
      await expect(await page.request.post('/api/session', { data })).toBeOK()
      await page.goto(url)
    },

    /** Resolves on the sign-in page. Its load would otherwise cancel the test's next `goto`. */
    async signOut() {
      await askToSignOut()
      await page.waitForURL('**/login')
    },

    /** Goes to a page by the search, and so finds it however the menu is folded. */
    async open(title: string) {
      await page.getByRole('button', { name: 'Search pages' }).click()
      const search = page.getByRole('combobox', { name: 'Search pages' })
      await search.fill(title)
      // A page that has just been granted may not be there yet.
      await expect(search).toHaveAttribute('aria-expanded', 'true')
      await page.keyboard.press('Enter')
    },

    closeTab: (title: string) =>
      tabBar.getByRole('button', { name: `Close ${title}`, exact: true }).click(),

    async tabAction(title: string, name: string) {
      await tab(title).click({ button: 'right' })
      await tabBar.getByRole('button', { name, exact: true }).click()
    },

    /** Picks choices of the preferences panel, such as `Dark`, `简体中文` or `Top`. */
    async prefer(...choices: string[]) {
      await page.getByRole('button', { name: /^(Preferences|偏好设置)$/ }).click()
      for (const name of choices) await page.getByRole('radio', { name, exact: true }).check()
      await page.keyboard.press('Escape')
    },
  }
}
