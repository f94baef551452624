import type { APIRequestContext } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import { packBuild } from '../../cli/src/releases/packBuild.ts'
import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { clickTo, paintedAnywhere } from './acrossFrames.ts'
import { openStage } from './openStage.ts'
import { servePeer, SIGNED_IN } from './servePeer.ts'
import { serveSlowly } from './serveSlowly.ts'
import { startSlowLink } from './startSlowLink.ts'
import { visit, type Visit } from './visit.ts'

const ROUNDS = 5
const VISITOR = { username: 'admin', prefetching: false, isRelayed: true }
/** The first page's rows are ruled out by their switch, which the list of posts lacks. */
const POST_ROWS = '.el-table__row:not(:has(.el-switch))'

async function addSite(admin: APIRequestContext, folder: string, apiUrl: string): Promise<void> {
  const post = (path: string, data: object) => admin.post(`/api/system/${path}`, { data })
  const css = '.sidebar-container, .fixed-header { display: none }'
  await post('apps', { name: 'peer', apiUrl, apiPath: '/prod-api', css })
  await post('apps/peer/releases', (await packBuild(folder, { site: true, app: 'peer' })).archive)
  for (const key of ['user', 'post']) {
    const page = { type: 'page', app: 'peer', page: 'main', path: `/peer/system/${key}` }
    await post('menus', { ...page, key: `peer-${key}`, title: { en: key } })
  }
}

/** From a click in the menu, some time after the first page has shown. */
function toSecondPage(under: string) {
  return async ({ page }: Visit): Promise<number> => {
    await page.addInitScript(`document.cookie = '${SIGNED_IN}; SameSite=None; Secure; Partitioned'`)
    const shown = paintedAnywhere(page, '.el-table__row')
    await page.goto(`${under}/system/user`, { waitUntil: 'commit' })
    await shown
    await sleep(1000)
    return clickTo(page, `${under}/system/post`, POST_ROWS)
  }
}

/** What a frame for each tab costs a site. The site is the peer's build. */
export async function* benchSite({ peer: folder }: { peer?: string }): AsyncIterable<Figure> {
  if (!folder) return
  const server = await servePeer(folder)
  const stage = await openStage()
  const links = [await startSlowLink(), await startSlowLink()] as const
  try {
    const apiUrl = `${server.listeningOrigin}/prod-api`
    const portal = await serveSlowly(stage, links[0], (admin) => addSite(admin, folder, apiUrl))
    links[1].leadTo(Number(new URL(server.listeningOrigin).port))
    const peer = { url: `http://localhost:${links[1].port}`, password: '' }
    const { ours, alone } = await sampleInTurn(
      {
        ours: () => visit(stage.browser, portal, VISITOR, toSecondPage('/peer')),
        alone: () => visit(stage.browser, peer, VISITOR, toSecondPage('')),
      },
      ROUNDS,
    )
    const what = "A site's second page in a new tab, against the site alone"
    yield ratio(what, [ours, alone], 'ms', { atMost: 1.3 })
  } finally {
    await stage.close()
    for (const link of links) link.close()
    await server.close()
  }
}
