import { setTimeout as sleep } from 'node:timers/promises'
import { median, ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { clickTo, paintedAnywhere } from './acrossFrames.ts'
import { rowsOf } from './journeys.ts'
import { openStage } from './openStage.ts'
import { serveSlowly } from './serveSlowly.ts'
import { startSlowLink } from './startSlowLink.ts'
import { visit, type Visit } from './visit.ts'

const ROUNDS = 5
const SWITCHES = 6
const VISITOR = { username: 'admin', prefetching: false, isRelayed: true }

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

/** What an origin of its own costs an app. */
export async function* benchIsolated(): AsyncIterable<Figure> {
  const stage = await openStage()
  const links = [await startSlowLink(), await startSlowLink()] as const
  try {
    const inPage = await serveSlowly(stage, links[0], async () => {})
    const apart = await serveSlowly(stage, links[1], (admin) =>
      admin.patch('/api/system/apps/business', { data: { isolated: true } }),
    )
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
