import { test as base, expect, type BrowserContext } from '@playwright/test'
import { adminApi, type AdminApi } from './adminApi.ts'
import { DEMO_BUILDS, FIXTURE_BUILDS } from './projects.ts'
import { saveData } from './saveData.ts'
import { shellOf, type Shell } from './shell.ts'
import { PASSWORD, startPortal, type Portal } from './startPortal.ts'

export { expect, PASSWORD }
export { expectAccessible } from './expectAccessible.ts'

interface WorkerFixtures {
  sharedPortal: (fixtureApps: boolean) => Promise<Portal>
}

interface Fixtures {
  /** Option: also publish the apps of `e2e/apps`. */
  fixtureApps: boolean
  /**
   * Option: a portal for this test alone, with these settings. A test that changes the demo's rows,
   * roles or menus needs one. Those that only add users and roles of their own can share.
   */
  ownPortal: Record<string, string> | undefined
  /** Option: let the shell prefetch when idle. It does so on a timer, which other tests would race. */
  prefetching: boolean
  portal: Portal
  admin: AdminApi
  shell: Shell
  /** Opens a second browser, with cookies of its own. */
  anotherBrowser: () => Promise<Shell>
  /** Every test fails on an error, a warning or a request to another host that it does not expect. */
  complaints: { allow(...patterns: RegExp[]): void; watch(context: BrowserContext): void }
}

const APP_ORIGIN = /^http:\/\/[a-z\d-]+\.localhost:/

const buildsFor = (fixtureApps: boolean) => [...DEMO_BUILDS, ...(fixtureApps ? FIXTURE_BUILDS : [])]

/**
 * Playwright takes a screenshot of each page of a context that closes, in case the test fails later.
 * A test that has passed so far leaves it none.
 */
async function closePagesIfPassing(context: BrowserContext): Promise<void> {
  if (base.info().status !== 'passed') return
  for (const page of context.pages()) await page.close()
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  fixtureApps: [false, { option: true }],
  ownPortal: [undefined, { option: true }],
  prefetching: [false, { option: true }],

  async context({ context, prefetching }, use) {
    if (!prefetching) await saveData(context)
    await use(context)
    await closePagesIfPassing(context)
  },

  sharedPortal: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const portals: Record<string, Promise<Portal>> = {}
      await use(
        (fixtureApps) => (portals[`${fixtureApps}`] ??= startPortal(buildsFor(fixtureApps))),
      )
      for (const portal of Object.values(portals)) await (await portal).close()
    },
    { scope: 'worker' },
  ],

  async portal({ ownPortal, sharedPortal, fixtureApps }, use) {
    if (!ownPortal) return use(await sharedPortal(fixtureApps))
    const portal = await startPortal(buildsFor(fixtureApps), ownPortal)
    await use(portal)
    await portal.close()
  },

  baseURL: ({ portal }, use) => use(portal.url),

  async admin({ request }, use) {
    const data = { username: 'admin', password: PASSWORD }
    await expect(await request.post('/api/session', { data })).toBeOK()
    await use(adminApi(request))
  },

  shell: ({ page }, use) => use(shellOf(page)),

  async anotherBrowser({ browser, complaints }, use) {
    const contexts: BrowserContext[] = []
    await use(async () => {
      const context = await browser.newContext()
      contexts.push(context)
      await saveData(context)
      complaints.watch(context)
      return shellOf(await context.newPage())
    })
    for (const context of contexts) {
      await closePagesIfPassing(context)
      await context.close()
    }
  },

  complaints: [
    async ({ context, baseURL }, use) => {
      const seen: string[] = []
      // The console asks by the clock, so it may meet any end of a session, a grant or a server.
      const allowed = [
        /^Failed to load resource: (.*status of (40[13]|50[23])|net::).*\/api\/system\/revisions$/,
      ]
      function watch(watched: BrowserContext) {
        watched.on('weberror', (error) => seen.push(String(error.error().stack)))
        watched.on('console', (message) => {
          if (!['warning', 'error'].includes(message.type())) return
          seen.push(`${message.text()} ${message.location().url}`)
        })
        watched.on('request', (request) => {
          const url = request.url()
          const isOwn = url.startsWith(`${baseURL}/`) || APP_ORIGIN.test(url)
          if (/^http/.test(url) && !isOwn) seen.push(`Request to ${url}`)
        })
      }
      watch(context)
      await use({ allow: (...patterns) => allowed.push(...patterns), watch })
      expect(seen.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([])
    },
    { auto: true },
  ],
})
