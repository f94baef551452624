import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { median } from '../figures/report.ts'
import type { Visit } from './visit.ts'

const SWITCHES = 10

export const rowsOf = (app: string): string => `[data-app^="${app}"] .el-table__row`

export type Load = Record<'ms' | 'bytes' | 'requests', number>

/** What it takes from asking for a URL until it shows such an element. */
export async function load(visit: Visit, url: string, selector: string): Promise<Load> {
  await visit.page.goto(url, { waitUntil: 'commit' })
  const ms = await visit.page.evaluate((wanted) => painted(wanted), selector)
  return { ms, bytes: visit.bytes(), requests: visit.requests() }
}

export const toSignInForm = (visit: Visit) => load(visit, '/login', '[type=password]')
export const toUserRows = (visit: Visit) => load(visit, '/system/users', rowsOf('system'))

/** From the click, with no hover before it that could start a prefetch. */
function clickToRows(page: Page, url: string): Promise<number> {
  return page.evaluate(
    async ({ href, rows }) => {
      const start = performance.now()
      document.querySelector<HTMLElement>(`a[href="${href}"]`)?.click()
      return (await painted(rows)) - start
    },
    { href: url, rows: rowsOf(url.split('/')[1] ?? '') },
  )
}

/** Opens the user list, then the news, then switches between their tabs. */
export async function throughTwoApps(visit: Visit) {
  const first = await toUserRows(visit)
  await sleep(500)
  const secondApp = await clickToRows(visit.page, '/business/news')
  const switches: number[] = []
  for (let turn = 0; turn < SWITCHES; turn++) {
    await sleep(100)
    switches.push(await clickToRows(visit.page, turn % 2 ? '/business/news' : '/system/users'))
  }
  return { ...first, secondApp, tabSwitch: median(switches) }
}

/** What 100 cycles of opening and closing an app add, after as many to warm up. */
export async function leakOfCycles({ page, devtools }: Visit) {
  await page.goto('/')
  await page.getByRole('link', { name: 'News', exact: true }).waitFor()

  async function afterCycles() {
    await page.evaluate(async (rows) => {
      for (let cycle = 0; cycle < 100; cycle++) {
        document.querySelector<HTMLElement>('a[href="/business/news"]')?.click()
        await painted(rows)
        document.querySelector<HTMLElement>('[aria-label="Close News"]')?.click()
        await new Promise(requestAnimationFrame)
      }
    }, rowsOf('business'))
    await sleep(500)
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage')
    const { usedSize } = await devtools.send('Runtime.getHeapUsage')
    return { usedSize, ...(await devtools.send('Memory.getDOMCounters')) }
  }

  const [warm, later] = [await afterCycles(), await afterCycles()]
  return {
    heap: later.usedSize - warm.usedSize,
    nodes: later.nodes - warm.nodes,
    listeners: later.jsEventListeners - warm.jsEventListeners,
  }
}
