import { cp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { distOf } from '../../scripts/build/buildChanged.ts'
import { GUEST_PROJECT } from '../support/projects.ts'
import { clickOnceDrawn } from '../support/shell.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

test.use({ fixtureApps: true, ownPortal: {} })
test.beforeEach(({ portal }) => portal.publish(distOf(GUEST_PROJECT)))

/** A widget's place in the portal's page, and where its elements and its popups are. */
function widgetOn(page: Page, name: string, isIsolated: boolean) {
  const place = page.getByRole('group', { name, includeHidden: true })
  const frame = place.locator('iframe')
  const [view, popups] = isIsolated ? [frame.contentFrame(), frame.contentFrame()] : [place, page]

  async function press(name: string) {
    // The portal's page sees a real pointer enter a frame, but Playwright's goes straight there.
    if (isIsolated) await frame.dispatchEvent('pointerover')
    await expect(page.locator('.portico-settling')).toHaveCount(0)
    await clickOnceDrawn(view.getByRole('button', { name }))
  }
  return { place, frame, view, popups, press }
}

const topOf = async (element: Locator) => Math.round((await element.boundingBox()).y)

function filesAsked(page: Page) {
  const urls: string[] = []
  page.on('request', (request) => urls.push(request.url()))
  return (pattern: RegExp) => urls.filter((url) => pattern.test(url))
}

for (const isolated of [[], ['guest'], ['lab'], ['lab', 'guest']]) {
  test(`a page’s slot, with ${isolated.join(' and ') || 'neither side'} isolated`, async ({
    page,
    shell,
    admin,
    complaints,
  }) => {
    complaints.allow(/reading 'such'|An isolated app has failed/)
    for (const app of isolated) await admin.patch(`/apps/${app}`, { isolated: true })
    const host = isolated.includes('lab') ? page.frameLocator('.portico-pages') : page
    const slot = host.getByTestId('slot')
    const [first, second] = ['First guest', 'Second guest'].map((name) =>
      widgetOn(page, name, isolated.includes('guest')),
    )
    const asked = filesAsked(page)
    const pages = ['lab.slots', 'lab.plain', 'guest.news']
    const user = await admin.addUser(pages)

    await test.step('it shows, and its code loads, once it is granted', async () => {
      await shell.signIn(user.username, '/lab/slots')
      await expect(host.getByText('Below the slot')).toBeVisible()
      await expect(slot).toBeHidden()
      expect(asked(/guest/)).toEqual([])
      await user.grant([...pages, 'guest.first', 'guest.second'])
      await expect(first.view.locator('.panel')).toHaveCSS('background-color', 'rgb(225, 240, 225)')
      await expect(second.view.getByText('About record 1')).toBeVisible()
      await expect(widgetOn(page, 'News guest', false).place).toHaveCount(0)
      await expect.poll(async () => (await topOf(first.place)) - (await topOf(slot))).toBe(0)
    })

    await test.step('it follows the props, and opens its own dialog', async () => {
      await host.getByRole('button', { name: 'Next record' }).click()
      await expect(first.view.getByText('About record 2')).toBeVisible()
      await first.press('Details')
      await expect(first.popups.getByText('Of 2')).toHaveCSS('border-radius', '8px')
      if (isolated.includes('guest')) {
        await expect.poll(() => first.frame.boundingBox()).toEqual(await shell.main.boundingBox())
      }
      const mask = first.popups.locator('.el-overlay:visible')
      await expect.poll(() => mask.boundingBox()).toEqual(await shell.main.boundingBox())
      await clickOnceDrawn(first.popups.getByRole('button', { name: 'Close this dialog' }))
      await expect(page.locator('.portico-grown')).toHaveCount(0)
      await clickOnceDrawn(first.view.getByText('Select'))
      await clickOnceDrawn(first.popups.getByRole('option', { name: '6 stars' }))
      await expect(first.view.locator('.el-select')).toHaveText('6 stars')
      await expect(page.locator('.portico-grown')).toHaveCount(0)
    })

    if (isolated.includes('lab')) {
      await test.step('it stays out of the frame, and within the frame’s box', async () => {
        await expect(slot).toBeEmpty()
        await expect(slot).toHaveCSS('height', '240px')
        await host.getByRole('button', { name: 'Ask' }).click()
        await expect(first.place).toBeHidden()
        await host.getByRole('button', { name: 'Close this dialog' }).click()
        await expect(first.place).toBeVisible()

        const top = await topOf(slot)
        await first.place.dispatchEvent('wheel', { deltaY: 100 })
        await expect.poll(() => topOf(first.place)).toBe(top - 100)

        await slot.evaluate(({ style }) => (style.cssText = 'position: fixed; inset: -60px -300px'))
        await expect.poll(() => topOf(first.place)).toBeLessThan(await topOf(shell.main))
        await expect(page.locator('.portico-settling')).toHaveCount(0)
        await shell.tab('Slots').click()
        await shell.menuItem('Plain').click({ trial: true })
        await slot.evaluate(({ style }) => (style.cssText = ''))
      })
    }

    await test.step('it hides with its page, fails alone, and goes with its grant or slot', async () => {
      await shell.menuItem('Plain').click()
      await expect(first.place).toBeHidden()
      await expect(first.view.locator('[data-active=false]')).toBeAttached()
      await shell.tab('Slots').click()
      await first.press('Break')
      await expect(first.place.getByRole('alert')).toContainText('Guest could not show this')
      await first.place.getByRole('button', { name: 'Try again' }).click()
      await expect(first.view.getByText('About record 2')).toBeVisible()

      await user.grant([...pages, 'guest.second'])
      await expect(first.place).toHaveCount(0)
      await expect(second.view.getByText('About record 2')).toBeVisible()
      await host.getByRole('button', { name: 'Toggle slot' }).click()
      await expect(second.place).toHaveCount(0)
      await host.getByRole('button', { name: 'Toggle slot' }).click()
      await expect(second.view.getByText('About record 2')).toBeVisible()
      await shell.closeTab('Slots')
      await expect(page.locator('[data-app^="guest@"]')).toHaveCount(0)
    })
  })
}

for (const isolated of [false, true]) {
  test(`the header and the user menu hold ${isolated ? 'isolated' : 'trusted'} widgets`, async ({
    page,
    shell,
    admin,
    portal,
    complaints,
  }, info) => {
    complaints.allow(/reading 'such'|An isolated app has failed/)
    await admin.patch('/apps/guest', { isolated })
    const [header, inMenu] = ['Header guest', 'Menu guest'].map((name) =>
      widgetOn(page, name, isolated),
    )
    const account = page.getByRole('button', { name: /^Account/ })
    const asked = filesAsked(page)
    const pages = ['lab.form', 'lab.plain']
    const user = await admin.addUser(pages)

    await shell.signIn(user.username, '/lab/form')
    await page.getByRole('textbox', { name: 'Text' }).fill('kept')
    expect(asked(/guest|slots/i)).toEqual([])
    await user.grant([...pages, 'guest.header', 'guest.menu'])
    await expect(header.view.getByRole('button')).toBeInViewport({ ratio: 0.9 })

    if (isolated) {
      await test.step('it cannot take the focus, even from a button', async () => {
        await account.focus()
        await header.view.getByRole('button').evaluate((button) => {
          button.focus()
          return new Promise((resolve) => addEventListener('blur', () => resolve(undefined)))
        })
        await expect(account).toBeFocused()
      })
    }

    await test.step('its popup shows whole, and it opens another app’s page', async () => {
      await header.press('3 approvals')
      await clickOnceDrawn(header.popups.getByRole('menuitem', { name: 'Go' }))
      await expect(page).toHaveURL('/lab/plain')
      await expect(page.locator('.portico-grown')).toHaveCount(0)
    })

    await test.step('one in the menu fails alone', async () => {
      await account.click()
      await inMenu.press('3 approvals')
      await clickOnceDrawn(inMenu.popups.getByRole('menuitem', { name: 'Break' }))
      await expect(shell.button('Menu guest could not be shown. Try again')).toBeVisible()
      await expect(header.view.getByRole('button')).toBeVisible()
      await expectAccessible(page)
      await account.click()
    })

    await test.step('on a phone the header’s go into the menu', async () => {
      const size = page.viewportSize()
      await page.setViewportSize({ width: 360, height: 640 })
      await expect(header.place).toHaveCount(0)
      await account.click()
      await expect(header.view.getByRole('button')).toBeInViewport({ ratio: 0.9 })
      await account.click()
      await page.setViewportSize(size)
    })

    await test.step('it takes a new release by itself', async () => {
      await expect(header.view.getByRole('button')).toBeVisible()
      const build = info.outputPath('build')
      await cp(distOf(GUEST_PROJECT), build, { recursive: true })
      const file = join(build, 'portico.json')
      await writeFile(file, (await readFile(file, 'utf8')).replace('"1.0.0"', '"1.0.1"'))
      await portal.publish(build)
      await expect(header.place.locator('[data-app="guest@1.0.1"]')).toBeVisible()
      await expect(header.view.getByRole('button')).toBeVisible()
      await user.grant(pages)
      await expect(page.locator('[data-app^="guest@"]')).toHaveCount(0)
    })
  })
}

test('an isolated widget keeps to its place in the header, and away from passwords', async ({
  page,
  shell,
  admin,
  complaints,
}) => {
  complaints.allow(/A frame took the focus/)
  await admin.patch('/apps/guest', { isolated: true })
  const { frame, view, press } = widgetOn(page, 'Header guest', true)
  const button = view.getByRole('button', { name: '3 approvals' })
  const item = view.getByRole('menuitem', { name: 'Ask' })
  const grown = page.locator('.portico-grown')
  const password = page.getByLabel('Current password')
  await shell.signIn((await admin.addUser(['lab.plain', 'guest.header'])).username, '/_/profile')
  await shell.menuItem('Plain').click()

  await test.step('a click beside it closes its menu, and puts its dialog aside', async () => {
    await press('3 approvals')
    await expect(grown).toBeVisible()
    await shell.menuItem('Plain').click()
    await expect(item).toBeHidden()

    await press('3 approvals')
    await clickOnceDrawn(item)
    await expect(view.getByRole('dialog')).toBeVisible()
    await shell.menuItem('Plain').click()
    await expect(view.locator('.el-overlay')).toHaveCSS('opacity', '0')
    await press('Close this dialog')
    await expect(grown).toHaveCount(0)
  })

  await test.step('however large it is, it covers none of the header’s buttons', async () => {
    const box = view.locator('.portico-widget')
    const large = await box.evaluateHandle(() => {
      const textContent = '.portico-widget { min-width: 2000px; min-height: 900px }'
      return document.head.appendChild(
        Object.assign(document.createElement('style'), { textContent }),
      )
    })
    await expect.poll(() => frame.boundingBox()).toMatchObject({ width: 200, height: 34 })
    await large.evaluate((style) => style.remove())
  })

  await test.step('it does not lie over a page with a password field', async () => {
    await press('3 approvals')
    await expect(grown).toBeVisible()
    await page.goBack()
    await expect(password).toBeVisible()
    await expect(grown).toHaveCount(0)
    await press('3 approvals')
    await expect(item).toBeHidden()
    await expect(grown).toHaveCount(0)
  })

  await test.step('it gets no focus from that field, even under the pointer', async () => {
    await password.click()
    await expect(frame).toHaveCSS('pointer-events', 'none')
    await frame.dispatchEvent('pointerover')
    // The frame may tell this late that the click took its focus.
    await button.evaluate(() => dispatchEvent(new Event('blur')))
    await button.evaluate((element) => {
      element.focus()
      return new Promise((resolve) => addEventListener('blur', () => resolve(undefined)))
    })
    await page.keyboard.type('secret')
    await expect(password).toHaveValue('secret')

    await password.dispatchEvent('pointerover')
    await button.evaluate((element) => void setTimeout(() => element.focus()))
    await expect(shell.button('Header guest could not be shown. Try again')).toBeVisible()
    await expect(password).toBeFocused()
  })
})

test('the business app counts drafts and offers a slot, and the console names both', async ({
  page,
  shell,
  admin,
}) => {
  const nodes = ['business.news', 'business.newsEditor', 'business.drafts', 'guest.news']
  await shell.signIn((await admin.addUser(nodes)).username)
  const { items, total } = await (
    await page.request.get('/api/apps/business/news?status=draft')
  ).json()
  await page.getByRole('button', { name: /^Account/ }).click()
  await page.getByRole('link', { name: `Drafts to review ${total}` }).click()
  await expect(page).toHaveURL('/business/news?status=draft')
  await shell.main.getByRole('link', { name: items[0].title }).first().click()
  await expect(page.getByText(`About record ${items[0].id}`)).toBeVisible()

  await shell.signIn('admin', '/system/menus?search=guest')
  for (const place of ['the header', 'the user menu', 'business:news-item']) {
    await expect(page.getByRole('cell', { name: `Widget in ${place}` })).toBeVisible()
  }
})
