import type { FrameLocator, Locator, Page, Route } from '@playwright/test'
import { clickOnceDrawn, shellOf } from '../../../support/shell.ts'
import { expect, test, type Place } from '../fixtures/test.ts'

interface Visit {
  page: Page
  /** Where the app's elements are. */
  app: Page | FrameLocator
  visit(path: string): Promise<void>
  place: Place
}

const click = (app: Visit['app'], name: string) =>
  app.getByRole('button', { name, exact: true }).click()
const follow = (app: Visit['app'], name: string) => app.getByRole('link', { name }).click()
const shown = (app: Visit['app'], text: string) => app.getByText(text).filter({ visible: true })

async function hideAndShow({ page, app, visit, place }: Visit) {
  const note = app.getByRole('dialog', { name: 'Note' })
  async function forward() {
    await page.goForward()
    await expect(shown(app, 'Scrolled:')).toBeVisible()
  }
  async function back() {
    await page.goBack()
    await expect(shown(app, 'Hooks:')).toBeVisible()
  }

  await test.step('a kept page and its child hear that they are shown and hidden', async () => {
    await visit('/kept')
    await expect(app.getByText('Hooks:')).toHaveText('Hooks: +inner +child +page')
    await app.getByText('Keys:').click()
    await page.keyboard.press('a')
    await follow(app, 'To the long page')
    await app.getByText('Scrolled:').click()
    await page.keyboard.press('b')
    await expect(app.getByText('Pressed: 1')).toBeVisible()
    await back()
    await expect(app.getByText('Hooks:')).toHaveText(
      'Hooks: +inner +child +page -inner -child -page +long -long +inner +child +page',
    )
  })

  await test.step('it takes no keys while it is hidden', async () => {
    await app.getByText('Keys:').click()
    await page.keyboard.press('c')
    await expect(app.getByText('Keys:')).toHaveText('Keys: aaaccc')
  })

  await test.step('the outcome of its save waits for it, and moves no other page', async () => {
    const outcomes = ['Saved', 'Sent on', 'All is stored.'].map((text) => app.getByText(text))
    const [brief, lasting, box] = outcomes as [Locator, Locator, Locator]
    const asked = new Promise<Route>((resolve) => void page.route(/\?save$/, resolve))
    await click(app, 'Save')
    const call = await asked
    await forward()
    await call.continue()
    await expect(box).toBeAttached()
    await app.getByText('Scrolled:').click()
    await page.keyboard.press('Escape')
    for (const outcome of outcomes) {
      await expect(outcome).toBeAttached()
      await expect(outcome).toBeHidden()
    }
    await expect(app.getByText('Scrolled:')).toHaveText('Scrolled: 0')

    await back()
    await expect(lasting).toBeInViewport()
    await expect(brief).not.toBeAttached()
    await click(app, 'OK')
    await expect(box).toBeHidden()
    await app.getByText('Keys:').click()
    await page.keyboard.press('Escape')
    await expect(lasting).toBeHidden()
  })

  await test.step('what it says on its way to another page shows there', async () => {
    await click(app, 'Leave')
    await app.getByText('Scrolled:').click()
    await expect(app.getByText('Left')).toBeInViewport()
    await page.keyboard.press('Escape')
    await expect(app.getByText('Left')).toBeHidden()
    await back()
  })

  for (const [button, name] of Object.entries({ Edit: 'Draft', Ask: 'Question' })) {
    await test.step(`Escape closes the dialog on screen, and not the hidden ${name}`, async () => {
      const dialog = app.getByRole('dialog', { name })
      await click(app, button)
      await expect(dialog).toBeVisible()
      await forward()
      await expect(dialog).toBeHidden()
      await app.getByText('Scrolled:').click()
      await page.keyboard.press('Escape')
      await click(app, 'Note')
      await expect(note).toBeVisible()

      await back()
      await dialog.getByText(name).click()
      await page.keyboard.press('Escape')
      await expect(dialog).toBeHidden()
      await forward()
      await note.getByText('Note').click()
      await page.keyboard.press('Escape')
      await expect(note).toBeHidden()
      await back()
    })
  }

  await test.step('a chart fits after its box has changed, and never measures 0', async () => {
    const chart = app.getByText('Widths:')
    const widths = async () => (await chart.innerText()).split(' ').slice(1).map(Number)
    async function expectFit(before: number) {
      await expect.poll(() => chart.evaluate((one) => one.clientWidth)).not.toBe(before)
      const misfit = () => chart.evaluate((one) => !one.textContent.endsWith(` ${one.clientWidth}`))
      await expect.poll(misfit).toBe(false)
      return Number((await widths()).at(-1))
    }
    const first = await chart.evaluate((one) => one.clientWidth)
    // The portal's home page hides an isolated app's whole frame.
    if (place === 'dev') await forward()
    else await page.getByRole('navigation', { name: 'Tabs' }).getByRole('link').first().click()
    await expect(chart).toBeHidden()
    await page.setViewportSize({ width: 1100, height: 700 })
    await page.evaluate(() => new Promise(requestAnimationFrame))
    await back()
    const second = await expectFit(first)
    if (place !== 'dev') {
      await page.getByRole('button', { name: 'Collapse menu' }).click()
      await expectFit(second)
    }
    expect(Math.min(...(await widths()))).toBeGreaterThan(500)
  })
}

async function actAsPage({ page, app, visit, place }: Visit) {
  const scrolled = app.getByText('Scrolled:')
  const part = app.getByRole('heading', { name: 'Part' })

  await test.step("anchors and the window's scrolling move the page, and only the page", async () => {
    await visit('/kept')
    await expect(app.getByText('Hooks:')).toBeVisible()
    const area = await page.getByRole('main').boundingBox()
    await follow(app, 'To its part')
    await expect(part).toBeInViewport()
    await click(app, 'Middle')
    await expect(scrolled).toHaveText('Scrolled: 500')
    await expect(part).not.toBeInViewport()
    await page.mouse.wheel(0, 100)
    await expect(scrolled).toHaveText('Scrolled: 600')
    await click(app, 'End')
    await expect(scrolled).toContainText('the end')
    await click(app, 'Side')
    await expect(app.getByText('Across: 100.')).toBeVisible()
    expect(await page.getByRole('main').boundingBox()).toEqual(area)
    await click(app, 'Top')
    await expect(scrolled).toHaveText('Scrolled: 0')
    await click(app, 'Glide')
    await expect
      .poll(() => part.evaluate((one) => one.getBoundingClientRect().top))
      .toBeLessThan(100)
    await click(app, 'Top')
    await expect(scrolled).toHaveText('Scrolled: 0')
    await follow(app, 'Plain anchor')
    await expect(part).toBeInViewport()
  })

  await test.step('a select shows its list under its field, in fullscreen too', async () => {
    const select = app.locator('.stage .el-select')
    async function choose(name: string) {
      await clickOnceDrawn(select)
      const option = app.getByRole('option', { name })
      await expect(option).toBeInViewport()
      const [list, field] = [await option.boundingBox(), await select.boundingBox()]
      expect(Math.abs(Number(list?.y) - Number(field?.y))).toBeLessThan(120)
      await option.click()
      await expect(app.getByText('Chosen:')).toHaveText(`Chosen: ${name}`)
      await expect(option).toBeHidden()
    }
    await choose('Small')
    await click(app, 'Fullscreen')
    await expect(app.locator('.stage:fullscreen')).toBeVisible()
    await choose('Large')
    await click(app, 'Tell')
    await app.locator('.el-message__closeBtn').click()
    await expect(app.getByText('On stage')).toBeHidden()
    await select.evaluate(() => document.exitFullscreen())
    await expect(app.locator('.stage [data-popups]')).toHaveCount(0)
    await choose('Small')
  })

  await test.step('fullscreen ends when its tab is hidden', async () => {
    if (place === 'dev') return
    await click(app, 'Fullscreen')
    await expect(app.locator('.stage:fullscreen')).toBeVisible()
    await shellOf(page).tabs.first().dispatchEvent('click')
    await expect(page.locator(':fullscreen')).toHaveCount(0)
    await page.goBack()
    await expect(app.locator('.stage')).toBeVisible()
  })

  await test.step('an element that is copied for printing has its styles', async () => {
    await clickOnceDrawn(app.getByRole('button', { name: 'Print', exact: true }))
    const copy = app.frameLocator('[title=Copy]')
    await expect(copy.locator('.receipt')).toHaveCSS('color', 'rgb(0, 128, 0)')
    await expect(copy.locator('.el-tag')).toHaveCSS('display', 'inline-flex')
  })

  const remark = app.getByRole('textbox', { name: 'Remark' })
  await test.step("child routes share their record's tab", async () => {
    await visit('/orders/1')
    await expect(page).toHaveURL('/habits/orders/1/lines')
    await remark.fill('Urgent')
    await follow(app, 'History')
    await expect(page).toHaveURL('/habits/orders/1/history')
    await expect(shown(app, 'Its history')).toBeVisible()
    await expect(remark).toHaveValue('Urgent')
    await follow(app, 'Next order')
    await expect(app.getByRole('heading', { name: 'Order 2' })).toBeVisible()
    await expect(remark).toHaveValue('')
    if (place !== 'dev') await expect(page.getByTitle('Order', { exact: true })).toHaveCount(2)
    await page.goBack()
    await expect(remark).toHaveValue('Urgent')
  })

  await test.step('a push that is refused is a navigation failure', async () => {
    await remark.fill('stay')
    await click(app, 'Push lines')
    await expect(shown(app, 'Outcome:')).toHaveText('Outcome: refused /orders/1/lines')
    await click(app, 'Push a query')
    await expect(shown(app, 'Outcome:')).toHaveText('Outcome: refused /orders/1/history?page=2')
    await remark.fill('')
    await click(app, 'Push lines')
    await expect(shown(app, 'Outcome:')).toHaveText('Outcome: went')
    await expect(shown(app, 'Its lines')).toBeVisible()
  })
}

export function checkTabs(place: Place) {
  test('a hidden tab is inert, and a shown one is a page', async ({ page, visit }) => {
    await hideAndShow({ page, app: page, visit, place })
    await actAsPage({ page, app: page, visit, place })
  })

  if (place !== 'published') return
  test("an isolated app's hidden tab is inert, and its shown one is a page", async ({
    page,
    visit,
    admin,
  }) => {
    const app = page.frameLocator('.portico-pages')
    await admin.patch('/apps/habits', { isolated: true })
    try {
      await hideAndShow({ page, app, visit, place })
      await actAsPage({ page, app, visit, place })
    } finally {
      await admin.patch('/apps/habits', { isolated: false })
    }
  })
}
