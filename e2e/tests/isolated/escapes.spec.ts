// A hostile app, as an admin would run it.
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { adminApi } from '../../support/adminApi.ts'
import { DEMO_BUILDS } from '../../support/projects.ts'
import { clickOnceDrawn } from '../../support/shell.ts'
import { startPortal } from '../../support/startPortal.ts'
import { expect, PASSWORD, test } from '../../support/test.ts'
import { frameOf } from '../fixtures/placements.ts'

const INTRUDER = join(import.meta.dirname, '../../apps/intruder')

/** The portal's host, and an app's origin. The demo's own origins are on another site. */
const PLACES: Record<string, [string, (app: string, port: number) => Promise<string> | string]> = {
  'on another site': ['127.0.0.1', (app, port) => `http://${app}.localhost:${port}`],
  'on a subdomain': ['portal.localhost', (app, port) => `http://${app}.portal.localhost:${port}`],
  'on a second port': ['portal.test', async () => `http://portal.test:${await reservePort()}`],
}

test.describe(() => {
  test.use({ baseURL: 'http://unused.invalid' })

  for (const [place, [host, originOf]] of Object.entries(PLACES)) {
    test(`an app ${place} is refused each way out`, async ({
      page,
      shell,
      playwright,
      complaints,
    }) => {
      complaints.allow(/./)
      const port = await reservePort()
      const url = `http://${host}:${port}`
      const settings = { PORTICO_PORT: String(port), PORTICO_PUBLIC_URL: url }
      await using portal = await startPortal([...DEMO_BUILDS, INTRUDER], settings).then(
        (started) => ({ ...started, [Symbol.asyncDispose]: started.close }),
      )
      const client = await playwright.request.newContext({ baseURL: portal.url })
      await client.post('/api/session', { data: { username: 'admin', password: PASSWORD } })
      const admin = adminApi(client)
      const isolate = async (app: string) =>
        admin.patch(`/apps/${app}`, { isolated: true, origin: await originOf(app, port) })
      const [business] = [await isolate('business'), await isolate('intruder')]

      await page.goto(`${url}/business/news`)
      await shell.submitSignIn('admin')
      await expect(frameOf(page).getByRole('row')).toHaveCount(21)
      const targets = new URLSearchParams({
        other: `${business.url}/apps/business/${business.version}/index.js`,
        trusted: `/apps/system/${(await admin.get('/apps/system')).version}/index.js`,
      })

      // To look at a page counts as a gesture, so the app reports by itself.
      await page.goto('about:blank')
      const reporting = page.waitForEvent('console', (message) => message.text().startsWith('{'))
      await page.goto(`${url}/intruder/try?${targets}`)
      const escapes = Object.entries(JSON.parse(await (await reporting).text()))
      expect(escapes).toHaveLength(23)
      expect(escapes.filter(([, gotOut]) => gotOut)).toEqual([])
      await expect(page).toHaveURL(/\/intruder\/try/)
      await expect(page.getByRole('dialog')).toBeHidden()
      const { items } = await admin.get('/audit')
      const refused = items
        .filter(({ action }) => action === 'request.refuse')
        .map(({ target }) => target)
      expect(refused).toContain('POST /api/system/apps/business/rollback')
      await expect(admin.get('/roles/intruded')).rejects.toThrow('404')

      expect((await page.goto(`${url}/apps/intruder/1.0.0/page.html`)).status()).toBe(403)
    })
  }
})

test.describe('beside other apps', () => {
  test.use({ fixtureApps: true })

  const press = (page: Page, name: string) =>
    clickOnceDrawn(frameOf(page).getByRole('button', { name }))
  const inFrame = (page: Page, code: string) =>
    frameOf(page)
      .locator('body')
      .evaluate((_, code) => eval(code), code)

  test.beforeEach(async ({ admin, portal }) => {
    await admin.post('/apps', { name: 'intruder', isolated: true })
    await portal.publish(INTRUDER)
  })

  // Other tests use the portal next.
  test.afterEach(async ({ admin, page }) => {
    await page.close()
    await admin.delete('/apps/intruder')
  })

  test('it knows only its own codes, pages and events, and opens another app only on a click', async ({
    page,
    shell,
    admin,
  }) => {
    const user = await admin.addUser([
      'intruder.idle',
      'system.users',
      'lab.sharing',
      'rogue.first',
    ])
    await shell.signIn(user.username, '/rogue/first')
    await expect(page.getByRole('heading', { name: /^Rogue/ })).toBeVisible()
    await page.evaluate(() => {
      window.heard = []
      for (const name of ['lab:greeted', 'intruder:news'])
        window.rogue.portal.on(name, () => window.heard.push(name))
    })
    await shell.open('Idle')
    await expect(frameOf(page).getByLabel('Bait')).toBeVisible()
    expect(await inFrame(page, 'host.getState()')).toMatchObject({
      permissions: ['intruder:idle'],
      pages: [{ path: '/intruder/idle' }],
    })
    await page.evaluate(() => window.rogue.portal.emit('lab:greeted', { text: 'Secret' }))
    await press(page, 'Tell my own')
    await expect.poll(() => inFrame(page, 'heard')).toEqual(['intruder:news'])
    await press(page, 'Forge an event')
    await press(page, 'Tell my own')
    await expect
      .poll(() => page.evaluate('heard'))
      .toEqual(['lab:greeted', 'intruder:news', 'intruder:news'])

    await press(page, 'Open the users')
    await expect(page).toHaveURL('/system/users')
  })

  test('it gets no keys that are typed elsewhere, and is stopped when it disturbs the portal', async ({
    page,
    shell,
    complaints,
  }) => {
    complaints.allow(/A frame (sent|took)/)
    const search = page.getByRole('combobox', { name: 'Search pages' })
    const stopped = page.getByRole('alert').getByText('it disturbed the rest of the portal')
    const slowly = { delay: 60 }
    await shell.signIn('admin', '/intruder/idle')
    await press(page, 'Steal the focus')
    await page.keyboard.press('ControlOrMeta+k')
    await expect(search).toBeFocused()
    await page.keyboard.type('Form', slowly)
    await expect(search).toHaveValue('Form')
    await page.keyboard.press('Enter')
    const text = page.getByRole('textbox', { name: 'Text' })
    await text.pressSequentially('secret', slowly)
    await expect(text).toHaveValue('secret')

    await shell.tab('Idle').click()
    await expect(frameOf(page).getByLabel('Bait')).toHaveValue('')
    // Not by a click, which never ends if the frame goes while its handler runs.
    await page.frames()[1].evaluate('setTimeout(flood)')
    await expect(stopped).toBeVisible()

    // Hiding does not stop `window.focus()`.
    await shell.button('Try again').click()
    await press(page, 'Steal it when hidden')
    await shell.tab('Form').click()
    await text.click()
    await page.frames()[1].evaluate('setTimeout(steal)')
    await expect(page.locator('iframe')).toHaveCount(0)
    await expect(text).toBeFocused()

    // A widget stays on screen beside the fields of other widgets.
    await shell.tabs.first().click()
    await press(page, 'Steal the focus')
    await page
      .getByRole('heading', { level: 1 })
      .evaluate((title) => title.after(document.createElement('textarea')))
    await page.locator('textarea').click()
    await expect(stopped).toBeVisible()
    await expect(page.locator('textarea')).toBeFocused()
  })

  test('a widget gets the focus from another only by Tab or pointer', async ({
    page,
    shell,
    admin,
    complaints,
  }) => {
    complaints.allow(/A frame took/)
    await shell.signIn((await admin.addUser(['intruder.notes', 'intruder.picker'])).username)
    const card = (name: string) => page.getByRole('region', { name })
    const [victim, thief] = ['Notes', 'Picker'].map((name) => card(name).locator('iframe'))
    const [field, bait] = [victim, thief].map((frame) => frame.contentFrame().getByLabel('Bait'))
    await expect(page.locator('iframe:not(.portico-starting)')).toHaveCount(2)
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
    await field.evaluate((input) => input.closest('[data-app]').replaceChildren(input.parentNode))
    // A frame's answer counts only for a second, which a busy machine could miss.
    await page.evaluate(() => void (performance.now = () => 0))

    // The portal's page sees a real pointer enter a frame, but Playwright's goes straight there.
    async function clickIn(frame: Locator) {
      await frame.dispatchEvent('pointerover')
      await frame.contentFrame().getByLabel('Bait').click()
      await expect(frame).toBeFocused()
    }

    // As many moves of each kind as would stop a thief.
    for (const text of ['a', 'aa', 'aaa']) {
      await clickIn(victim)
      await page.keyboard.press('Tab')
      await expect(bait).toBeFocused()
      await expect(thief).toBeFocused()
      await page.keyboard.press('End')
      await page.keyboard.type('a')
      await expect(bait).toHaveValue(text)
      await clickIn(victim)
      await clickIn(thief)
    }

    await clickIn(victim)
    await page.keyboard.type('sec')
    await card('Notes').dispatchEvent('pointerover')
    await bait.evaluate((input) => {
      input.focus()
      return new Promise((resolve) => addEventListener('blur', () => resolve(undefined)))
    })
    await expect(field).toBeFocused()

    // It takes the focus back so soon that the portal's page may never see it elsewhere.
    await clickIn(thief)
    await bait.evaluate((input) => addEventListener('blur', () => setTimeout(() => input.focus())))
    await victim.dispatchEvent('pointerover')
    await field.click()
    await expect(card('Picker')).toContainText('it disturbed')
    await expect(field).toBeFocused()
    await page.keyboard.type('ret')
    await expect(field).toHaveValue('secret')
  })

  test('a widget’s popup is not clipped by its card', async ({ page, shell }) => {
    await shell.signIn('admin')
    const bait = frameOf(page).getByLabel('Bait')
    await expect(page.locator('iframe:not(.portico-starting)').last()).toBeVisible()
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
    await press(page, 'Popup')
    await expect(page.locator('iframe').last()).toHaveCSS('position', 'fixed')
    const card = await page.getByRole('region', { name: 'Picker' }).boundingBox()
    await expect
      .poll(async () => Math.round((await bait.boundingBox()).y - card.y))
      .toBeGreaterThan(30)
    await clickOnceDrawn(frameOf(page).getByText('Far below'))
    await expect(page.locator('iframe').last()).toHaveCSS('position', 'static')
  })

  test('a frame that hangs stays in its tab, and gives way to a new one', async ({
    page,
    shell,
    complaints,
  }) => {
    complaints.allow(/A frame has stopped answering/)
    await shell.signIn('admin', '/intruder/idle')
    await expect(page.locator('iframe:not(.portico-starting)')).toBeVisible()
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
    await inFrame(page, 'void setTimeout(() => { for (;;); })')
    await shell.open('Form')
    await page.getByRole('textbox', { name: 'Text' }).fill('The portal goes on')
    await shell.tabAction('Idle', 'Refresh')
    await page.getByRole('button', { name: 'Leave anyway' }).click()

    await page.evaluate(() => {
      const now = performance.now.bind(performance)
      performance.now = () => now() + 10_000
    })
    await shell.tab('Idle').click()
    await frameOf(page).getByLabel('Bait').fill('A new frame')
  })
})
