// Puppeteer drives Firefox as its users have it. Playwright needs a patched or a newer one than ESR.
import { globSync, readFileSync } from 'node:fs'
import { launch, type Frame, type Page } from 'puppeteer-core'
import { distOf } from '../../../scripts/build/buildChanged.ts'
import { findFirefox } from '../../../scripts/test/findFirefox.ts'
import { HABITS_PROJECT } from '../../support/projects.ts'
import { test as base, expect, PASSWORD } from '../../support/test.ts'
import { DOWNLOADS, publishShop, WINDOWS } from '../fixtures/shop.ts'
import { activity, SHOWN } from '../habits/fixtures/activity.ts'

/** No telemetry, updates or other calls of its own, and no name look-ups for any that remain. */
const OFFLINE = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
}

const NODES = ['system.users', 'system.users.edit', 'system.explain', 'business.news']
const MENU = 'nav[aria-label="Main menu"]'
const TABS = 'nav[aria-label="Tabs"]'

const test = base.extend<{ firefox: Page }>({
  async firefox({ viewport }, use) {
    const browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      defaultViewport: viewport,
      extraPrefsFirefox: {
        ...OFFLINE,
        'intl.accept_languages': 'en-US',
        'browser.download.folderList': 2,
        'browser.download.dir': test.info().outputPath('downloads'),
        // As its users have it. Puppeteer would turn off the partitioning of cookies and processes.
        'network.cookie.cookieBehavior': 5,
        'fission.webContentIsolationStrategy': 1,
      },
      // Without it, a released Firefox ignores `services.settings.server`.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      timeout: 0,
    })
    const page = await browser.newPage()
    page.setDefaultTimeout(60_000)
    await use(page)
    await browser.close()
  },
})

/** By XPath, as a search by role has Firefox build its accessibility tree, which is slow. */
const button = (name: string): string =>
  `xpath///button[normalize-space()="${name}" or @aria-label="${name}"]`

// A new profile's first start is heavy, and takes minutes on a busy machine.
test.slow()

test('the main trip works in Firefox', { tag: '@firefox' }, async ({ firefox, portal, admin }) => {
  const errors: string[] = []
  firefox.on('pageerror', (error) => errors.push(String(error)))
  firefox.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  const click = (selector: string) => firefox.locator(selector).click()
  const fill = (selector: string, text: string) => firefox.locator(selector).fill(text)
  /** The text or value of each element that is on screen. */
  const expectShown = (selector: string) =>
    expect.poll(() =>
      firefox.$$eval(selector, (all) =>
        all
          .filter((one) => one.checkVisibility({ visibilityProperty: true }))
          .map((one) => (one instanceof HTMLInputElement ? one.value : one.textContent.trim())),
      ),
    )
  const user = await admin.addUser(NODES)
  const newsSearch = '[placeholder="Title or author"]'

  await test.step('sign in, to the business app', async () => {
    await firefox.goto(`${portal.url}/business/news`)
    await fill('[autocomplete="username"]', user.username)
    await fill('[type="password"]', PASSWORD)
    await click(button('Sign in'))
    await expectShown('.el-table__row').toHaveLength(20)
    await fill(newsSearch, 'half typed')
  })

  await test.step('the menu, and a list of the console', async () => {
    await click(`${MENU} [href="/system/users"]`)
    await fill('[data-app^="system@"] [role="search"] input', user.username)
    await firefox.keyboard.press('Enter')
    await expectShown('.el-table__row').toEqual([expect.stringContaining(user.username)])
  })

  await test.step('a dialog and a popover', async () => {
    await click(button('Edit'))
    await fill('.el-dialog input:enabled', 'Renamed')
    await click(button('Save'))
    await expectShown('.el-dialog').toEqual([])
    await expectShown('.el-table__row').toEqual([expect.stringContaining('Renamed')])
    await click(button('More'))
    await click(button('Explain access'))
    await expect.poll(() => firefox.url()).toContain('/system/explain')
  })

  await test.step('tabs', async () => {
    await click(button('Close Users'))
    await expectShown(`${TABS} a`).not.toContain('Users')
    await click(`${TABS} [title="News"]`)
    await expectShown(newsSearch).toEqual(['half typed'])
  })

  await test.step('a grant arrives', async () => {
    await user.grant([...NODES, 'business.products'])
    await click(`${MENU} [href="/business/products"]`)
    await expectShown('th').toContain('SKU')
  })

  await test.step('sign out', async () => {
    await click('[aria-label^="Account"]')
    await Promise.all([firefox.waitForNavigation(), click(button('Sign out'))])
    await expectShown('[autocomplete="username"]').toEqual([''])
    await expectShown(MENU).toEqual([])
  })
  expect(errors).toEqual([])
})

test.describe(() => {
  test.use({ ownPortal: {} })

  test(
    'an isolated app, a site, habits and reports of errors work in Firefox',
    { tag: '@firefox' },
    async ({ firefox, portal, admin }) => {
      const errors: string[] = []
      firefox.on('pageerror', (error) => errors.push(String(error)))
      firefox.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      const service = await publishShop(admin)
      await portal.publish(distOf(HABITS_PROJECT))
      await admin.patch('/apps/business', { isolated: true })
      const user = await admin.addUser([
        'business.news',
        'business.products',
        'shop.main',
        'habits.errors',
        'habits.neighbours',
      ])
      const click = (selector: string) => firefox.locator(selector).click()
      const frameOf = (app: string) =>
        firefox.waitForFrame((one) => one.url().includes(`//${app}.`))
      const expectPath = (path: string) =>
        expect.poll(() => firefox.evaluate(() => location.pathname)).toBe(path)
      /** With no handles, as a site's frame loads once more when it has its cookie. */
      const expectText = (frame: Frame, selector: string) =>
        expect.poll(() =>
          frame
            .evaluate(
              (selector) =>
                [...document.querySelectorAll(selector)].map((one) => one.textContent.trim()),
              selector,
            )
            .catch(() => []),
        )
      const back = () => firefox.evaluate(() => history.back())
      const scroll = (frame: Frame, selector: string, top?: number) =>
        frame.$$eval(
          selector,
          (all, top) => all.map((one) => (top ? (one.scrollTop = top) : 0, one.scrollTop)),
          top,
        )

      await firefox.setViewport({ width: 1280, height: 600 })
      await firefox.goto(`${portal.url}/business/news`)
      await firefox.locator('[autocomplete="username"]').fill(user.username)
      await firefox.locator('[type="password"]').fill(PASSWORD)
      await click(button('Sign in'))
      const business = await frameOf('business')
      const page = '.portico-scroller:not(.portico-away)'

      await test.step('the tabs of a module app', async () => {
        await expectText(business, '.el-table__row').toHaveLength(20)
        expect(await scroll(business, page, 120)).toEqual([120])
        await click(`${MENU} [href="/business/products"]`)
        await expectText(business, `${page} th`).toContain('SKU')
        await back()
        await expectPath('/business/news')
        await expect.poll(() => scroll(business, page)).toEqual([120])
      })

      await click(`${MENU} [href^="/shop"]`)
      const shop = await frameOf('shop')

      await test.step('a site follows Back and Forward', async () => {
        await expectText(shop, 'h1').toEqual(['At /welcome'])
        await shop.click('[href="/stock"]')
        await expectPath('/shop/stock')
        await shop.click('[href="/orders/7"]')
        await expectPath('/shop/orders/7')
        await back()
        await expectText(shop, 'h1').toEqual(['At /stock'])
        await firefox.evaluate(() => history.forward())
        await expectText(shop, 'h1').toEqual(['At /orders/7'])
        expect(await shop.$eval('img', (image) => image.naturalWidth)).toBe(24)
      })

      await test.step('a hidden frame keeps its place', async () => {
        expect(await scroll(shop, 'html, #list', 300)).toEqual([300, 300])
        await click(`${TABS} [title="News"]`)
        await expectPath('/business/news')
        await expect.poll(() => scroll(business, page)).toEqual([120])
        await click(`${TABS} [title="Shop"]`)
        await expectPath('/shop/orders/7')
        await expect.poll(() => scroll(shop, 'html, #list')).toEqual([300, 300])
      })

      await test.step('downloads and new windows', async () => {
        for (const { id, name, text } of DOWNLOADS) {
          await shop.click(`#${id}`)
          const files = () => globSync(test.info().outputPath('downloads', name))
          await expect
            .poll(() => files().map((file) => readFileSync(file, 'utf8')), id)
            .toEqual([text])
        }
        for (const [id, text] of Object.entries(WINDOWS)) {
          await shop.click(`#${id}`)
          const last = async () => (await firefox.browser().pages()).at(-1)
          const shown = async () =>
            (await last()).evaluate(() => document.body.innerText).catch(String)
          await expect.poll(shown, id).toBe(text)
          await (await last()).close()
        }
      })

      await test.step('what an app leaves ends with it, as told by the stacks of Firefox', async () => {
        await admin.patch('/apps/habits', { apiUrl: service.url })
        const expectActivity = (mount: string) =>
          expect.poll(() => firefox.evaluate(activity), mount)
        for (const mount of ['first', 'second']) {
          await click(`${MENU} [href="/habits/neighbours"]`)
          // Firefox logs an error for a socket that is closed before it has opened.
          await expect.poll(service.sockets, mount).toBe(1)
          await expectActivity(mount).toEqual(SHOWN)
          await click(button('Close Neighbours'))
          await expectActivity(mount).toEqual({})
          await expect.poll(service.sockets, mount).toBe(0)
        }
      })
      expect(errors).toEqual([])

      await test.step('its stacks name the app, and then the source', async () => {
        await click(`${MENU} [href="/habits/errors"]`)
        await click(button('Throw in a timer'))
        await click(button('Reject with a word'))
        const read = async () => (await admin.get('/apps/habits/releases/1.0.0/errors')).items
        const stack = expect.stringMatching(/^at src\/pages\/ErrorsPage\.vue:/)
        await expect.poll(read).toMatchObject([{ stack }, { stack }])
      })
      service.close()
    },
  )
})
