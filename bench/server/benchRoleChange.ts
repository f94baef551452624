import { setTimeout } from 'node:timers/promises'
import type { Session } from '@portico/shared/contract'
import { amount, sampleInTurn, typical, type Figure } from '../figures/report.ts'
import { call } from './call.ts'
import { DATABASES, openLab, type Portal } from './openLab.ts'
import { openPage, type OpenPage } from './openPage.ts'
import { STAFF_NODES } from './organisation.ts'

const ROUNDS = 5
const USERS = 5000
const CROWD = 20_000
const FEW = 10
/** Files that the server and the benchmark have open beside the pages' sockets. */
const OTHER_FILES = 200
const SIZE = { users: 100_000, departments: 5000, auditEntries: 0 }
const EXTRA = { node: 'business.news.edit', code: 'business:news:edit' }

type Measure = (portal: Portal, pages: OpenPage[]) => AsyncIterable<Figure>

export async function* benchRoleChange(): AsyncIterable<Figure> {
  yield* withPages(USERS, changeForAll)
  yield* withPages(Math.min(CROWD, mostOpenFiles() - OTHER_FILES), changeForFew)
}

async function* withPages(count: number, measure: Measure): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    const pages: OpenPage[] = []
    try {
      const portal = await lab.startPortal({ database, size: SIZE, staffSignedIn: count })
      for (const cookie of portal.staff) pages.push(await openPage(new URL(portal.url), cookie))
      for await (const figure of measure(portal, pages)) {
        yield { ...figure, what: `${database}: ${figure.what}` }
      }
    } finally {
      for (const page of pages) page.close()
      await lab.close()
    }
  }
}

function mostOpenFiles(): number {
  const report = process.report.getReport() as { userLimits?: { open_files: { soft: unknown } } }
  return Number(report.userLimits?.open_files.soft) || Infinity
}

async function* changeForAll(portal: Portal, pages: OpenPage[]): AsyncIterable<Figure> {
  const seconds = await timeChanges(portal, 'staff', pages)
  yield typical('a role change reaches 5,000 users', seconds, 's', 2)
  const { peakBytes } = await portal.usage()
  yield amount("the server's peak memory with them", peakBytes / 1e6, 'MB', 300)
}

async function* changeForFew(portal: Portal, pages: OpenPage[]): AsyncIterable<Figure> {
  // The pages that opened last, as the server comes to those last.
  const [few, others] = [pages.slice(-FEW), pages.slice(0, -FEW)]
  for (const cookie of portal.staff.slice(-FEW)) {
    const { user }: Session = JSON.parse(await call(`${portal.url}/api/session`, { cookie }))
    const asAdmin = { cookie: portal.cookieOf('admin'), change: { roles: ['self'] } }
    await call(`${portal.url}/api/system/users/${user.id}`, asAdmin)
  }

  const seconds = await timeChanges(portal, 'self', few)
  const count = pages.length.toLocaleString('en')
  yield typical(`a role change reaches ten of ${count} open pages`, seconds, 's', 1)
  const woken = others.filter((page) => page.wakes() > 0)
  yield amount('the other pages that it wakes', woken.length, 'pages', 0)
  const { peakBytes } = await portal.usage()
  yield amount(`the server's peak memory with ${count}`, peakBytes / 1e6, 'MB', 500)
}

async function timeChanges(portal: Portal, role: string, pages: OpenPage[]): Promise<number[]> {
  let isGranted = false
  const toggle = () => timeChange(portal, role, pages, (isGranted = !isGranted))
  return (await sampleInTurn({ seconds: toggle }, ROUNDS)).seconds
}

/** From the admin's request until the last user has a session that shows the change. */
async function timeChange(
  portal: Portal,
  role: string,
  pages: OpenPage[],
  isGranted: boolean,
): Promise<number> {
  // The last round's connections are still closing.
  await setTimeout(500)
  const change = { nodes: isGranted ? [...STAFF_NODES, EXTRA.node] : STAFF_NODES }
  const url = `${portal.url}/api/system/roles/${role}`

  const start = performance.now()
  const [, ...sessions] = await Promise.all([
    call(url, { cookie: portal.cookieOf('admin'), change }),
    ...pages.map((page) => page.nextSession()),
  ])
  const seconds = (performance.now() - start) / 1000

  for (const reply of sessions) {
    const { session } = JSON.parse(String(reply)) as { session: Session | null }
    if (session?.permissions.includes(EXTRA.code) !== isGranted)
      throw new Error('A user does not have their new grants.')
  }
  for (const page of pages) page.idle()
  return seconds
}
