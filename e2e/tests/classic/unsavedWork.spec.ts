import type { Page } from '@playwright/test'
import { shellOf } from '../../support/shell.ts'
import { PASSWORD } from '../../support/test.ts'
import { frameOf } from '../fixtures/placements.ts'
import { expect, test } from './fixtures/test.ts'

const NEWS = { app: 'business', url: '/business/news/new', label: 'Title', kind: 'a module app' }
const DRAFT = { app: 'journal', url: '/journal/draft', label: 'Memo', kind: 'a classic app' }

/** Who the portal takes a page's own calls to be from, when they do not go through the kit. */
const statusOfPlainCalls = (page: Page) =>
  page.evaluate(async () => {
    const request = new XMLHttpRequest()
    request.open('GET', '/api/session', false)
    request.send()
    return [request.status, (await fetch('/api/session')).status]
  })

for (const { app, url, label, kind } of [NEWS, DRAFT]) {
  for (const isolated of [false, true]) {
    test(`text in ${kind}${isolated ? ', isolated,' : ''} is safe from other browser tabs`, async ({
      page,
      shell,
      admin,
      context,
      complaints,
    }) => {
      complaints.allow(/401/)
      await admin.patch(`/apps/${app}`, { isolated })
      const field = (isolated ? frameOf(page) : page).getByLabel(label)
      await shell.signIn('admin', url)
      await field.fill('Half a thought')
      const other = shellOf(await context.newPage())
      await other.page.goto('/_/profile')

      await test.step('signing out there asks first', async () => {
        await other.askToSignOut()
        await expect(other.page.getByRole('dialog')).toContainText('In another tab of this browser')
        await expect(other.button('Keep editing')).toBeFocused()
        await other.page.keyboard.press('Enter')
        await expect(other.page.getByRole('dialog')).toBeHidden()
      })

      await test.step('another user neither sees it nor can save it', async () => {
        await context.clearCookies()
        await other.page.reload()
        await other.submitSignIn('viewer')
        await expect(page.getByText('This tab still has unsaved work of admin')).toBeVisible()
        await expect(page.locator('.workspace')).toBeHidden()
        expect(await statusOfPlainCalls(page)).toEqual([401, 401])
        await other.signOut()
      })

      await test.step('its author finds it again', async () => {
        await other.page.goto('/_/profile')
        await other.submitSignIn('admin')
        await expect(field).toHaveValue('Half a thought')
        await expect(field).toBeVisible()
        expect(await statusOfPlainCalls(page)).toEqual([200, 200])
      })

      await test.step('it goes once the user agrees, whatever the app would ask', async () => {
        await field.evaluate(() => addEventListener('beforeunload', (e) => e.preventDefault()))
        page.on('dialog', (dialog) => void dialog.dismiss())
        if (isolated) {
          await other.askToSignOut()
          await other.button('Discard').click()
          await expect(page).toHaveURL('/login')
        } else {
          await page.request.post('/api/session', {
            data: { username: 'viewer', password: PASSWORD },
          })
          await page.evaluate(() => dispatchEvent(new Event('online')))
          await shell.button('Discard that work and go on').click()
          await expect(shell.tabs).toHaveText(['Home'])
        }
        await expect(page.locator('[data-app], iframe')).toHaveCount(0)
      })

      await context.close()
      await admin.patch(`/apps/${app}`, { isolated: false })
    })
  }
}
