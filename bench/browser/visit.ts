import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, CDPSession, Page } from '@playwright/test'
import { saveData } from '../../e2e/support/saveData.ts'
import type { Demo } from '../../program/src/demo/startDemo.ts'

export const LINK = {
  latency: 40,
  downloadThroughput: 1_250_000,
  uploadThroughput: 1_250_000,
  offline: false,
}

export interface Visit {
  page: Page
  devtools: CDPSession
  /** The bytes of JavaScript and CSS so far, as they were sent. */
  bytes(): number
  /** The replies so far, of any kind. */
  requests(): number
}

declare global {
  /** Resolves to the time at which this document first painted such an element. */
  function painted(selector: string): Promise<number>
}

function definePainted(): void {
  globalThis.painted = (selector) =>
    new Promise((resolve) => {
      function look(): void {
        const isShown = [...document.querySelectorAll(selector)].some((one) =>
          one.checkVisibility(),
        )
        // A task that is queued in a frame runs after that frame's paint.
        if (isShown) setTimeout(() => resolve(performance.now()))
        else requestAnimationFrame(look)
      }
      requestAnimationFrame(look)
    })
}

interface Visitor {
  /** Nobody is signed in without one. */
  username?: string
  /** Whether the shell may fetch other apps when idle. Default true. */
  prefetching?: boolean
  /** For a server behind `startSlowLink`, which the browser need not slow down. */
  isRelayed?: boolean
}

/** A browser with a cold cache, at 10 Mbit/s and 40 ms. */
export async function visit<Result>(
  browser: Browser,
  { url, password }: Pick<Demo, 'url' | 'password'>,
  { username, prefetching = true, isRelayed }: Visitor,
  measure: (visit: Visit) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({ baseURL: url, locale: 'en-US' })
  try {
    if (username) await context.request.post('/api/session', { data: { username, password } })
    if (!prefetching) await saveData(context)
    const page = await context.newPage()
    await page.addInitScript(definePainted)
    const devtools = await context.newCDPSession(page)
    if (!isRelayed) await devtools.send('Network.emulateNetworkConditions', LINK)
    // By URL, as a sheet that was fetched ahead is read once more from the cache.
    const sizes = new Map<string, number>()
    page.on('response', (response) => {
      const size = /\.(js|css)$/.test(response.url()) && response.headers()['content-length']
      sizes.set(response.url(), Number(size))
    })
    const bytes = (): number => [...sizes.values()].reduce((sum, size) => sum + size, 0)
    // Opening a window keeps Chromium busy for a while, which is no cost of the page's.
    await sleep(1000)
    return await measure({ page, devtools, bytes, requests: () => sizes.size })
  } finally {
    await context.close()
  }
}
