import { request, type Page } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import { median, ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { rowsOf } from './journeys.ts'
import { openStage, type Stage } from './openStage.ts'
import { startSlowLink, type SlowLink } from './startSlowLink.ts'
import { visit, type Visit } from './visit.ts'

const ROUNDS = 9
const SWITCHES = 6
const VISITOR = { username: 'admin', prefetching: false, isRelayed: true }

/** When any of the page's frames has painted such an element, on the clock that they all share. */
function paintedAnywhere(page: Page, selector: string): Promise<number> {
  return new Promise((resolve) => {
    const look = (frame: Pick<Page, 'evaluate'>): unknown =>
      frame
        .evaluate(async (wanted) => performance.timeOrigin + (await painted(wanted)), selector)
        .then((time) => (page.off('framenavigated', look), resolve(time)))
        // The frame has gone, or gone on to another document.
        .catch(() => {})
    page.on('framenavigated', look).frames().forEach(look)
  })
}

async function clickTo(page: Page, href: string, selector: string): Promise<number> {
  const end = paintedAnywhere(page, selector)
  const start = await page.evaluate((wanted) => {
    const now = performance.timeOrigin + performance.now()
    document.querySelector<HTMLElement>(`a[href$="${wanted}"]`)?.click()
    return now
  }, href)
  return (await end) - start
}

async function throughBusiness({ page }: Visit) {
  const shown = paintedAnywhere(page, rowsOf('business'))
  await page.goto('/business/news', { waitUntil: 'commit' })
  const rows = (await shown) - (await page.evaluate(() => performance.timeOrigin))
  const switches: number[] = []
  for (let turn = 0; turn < SWITCHES; turn++) {
    await clickTo(page, '/system/users', rowsOf('system'))
    await sleep(200)
    switches.push(await clickTo(page, '/business/news', rowsOf('business')))
  }
  return { rows, tabSwitch: median(switches) }
}

async function serveSlowly({ serve }: Stage, link: SlowLink, isolated: boolean) {
  const url = `http://localhost:${link.port}`
  const env = { PORTICO_PUBLIC_URL: url, PORTICO_APP_URL: `http://{app}.localhost:${link.port}` }
  const { url: direct, password } = await serve({ env })
  link.leadTo(Number(new URL(direct).port))
  const admin = await request.newContext({ baseURL: url, failOnStatusCode: true })
  await admin.post('/api/session', { data: { username: 'admin', password } })
  await admin.patch('/api/system/apps/business', { data: { isolated } })
  await admin.dispose()
  return { url, password }
}

/** What an origin of its own costs an app. */
export async function* benchIsolated(): AsyncIterable<Figure> {
  const stage = await openStage()
  const links = [await startSlowLink(), await startSlowLink()] as const
  try {
    const inPage = await serveSlowly(stage, links[0], false)
    const apart = await serveSlowly(stage, links[1], true)
    const runs = await sampleInTurn(
      {
        ours: () => visit(stage.browser, apart, VISITOR, throughBusiness),
        base: () => visit(stage.browser, inPage, VISITOR, throughBusiness),
      },
      ROUNDS,
    )
    function against(what: string, step: 'rows' | 'tabSwitch', atMost: number): Figure {
      const [ours, base] = [runs.ours.map((run) => run[step]), runs.base.map((run) => run[step])]
      return ratio(`${what}, against the same in the page`, [ours, base], 'ms', { atMost })
    }
    yield against("An isolated app's first rows", 'rows', 1.3)
    yield against('Switch to its open tab', 'tabSwitch', 1.2)
  } finally {
    await stage.close()
    for (const link of links) link.close()
  }
}
