import { amount, ratio, sampleInTurn, type Figure } from '../../figures/report.ts'
import { addRollouts } from '../addRollouts.ts'
import { DATABASES, openLab } from '../openLab.ts'
import { CASES } from './cases.ts'
import { openDesk, type Measure } from './openDesk.ts'
import type { Case, Route } from './scene.ts'
import { startSurroundings } from './surroundings.ts'

const LONGEST_MS = 100
const TWICE = { atMost: 2 }
const ROUNDS = 5
/** Of each kind of figure, beside every miss. */
const SHOWN = 3

const sizeOf = (tenths: number) => ({
  users: tenths * 10_000,
  departments: tenths * 500,
  auditEntries: tenths * 100_000,
  model: { roles: tenths * 500, nodes: tenths * 2000 },
})

type Figures = Record<'stalls' | 'againstAdmin' | 'againstTenth', Figure[]>

/** Every route in a large organisation, as an admin and as a help desk. */
export async function* benchStalls({ routes = '' }): AsyncIterable<Figure> {
  const cases = CASES.filter(([route]) => new RegExp(routes).test(route))
  for (const database of DATABASES) {
    const lab = openLab()
    const { env, serviceUrl, close } = await startSurroundings()
    async function start(tenths: number): Promise<Measure> {
      const plan = { database, size: sizeOf(tenths), staffSignedIn: tenths * 2000, serviceUrl, env }
      const portal = await lab.startPortal(plan)
      await addRollouts(portal, 50)
      return openDesk(portal, serviceUrl)
    }
    try {
      const [full, tenth] = [await start(10), await start(1)]
      const figures: Figures = { stalls: [], againstAdmin: [], againstTenth: [] }
      for (const [route, one] of cases) await measure(route, one, { full, tenth }, figures)
      yield* worstOf(database, 'Stalls', figures.stalls, LONGEST_MS)
      yield* worstOf(database, 'Writes against an admin’s', figures.againstAdmin, TWICE.atMost)
      yield* worstOf(database, 'Writes against a tenth', figures.againstTenth, TWICE.atMost)
    } finally {
      await lab.close()
      await close()
    }
  }
}

async function measure(
  route: Route,
  one: Case,
  { full, tenth }: Record<'full' | 'tenth', Measure>,
  figures: Figures,
): Promise<void> {
  const [desk, admin] = [
    await full(route, one, 'helpDesk', true),
    await full(route, one, 'admin', true),
  ]
  const { query, note = query, isLarge, refusal } = desk.call
  const what = `\`${route}\`${note ? ` (${note})` : ''}`
  const [who, worse] = desk.longest > admin.longest ? ['a help desk', desk] : ['an admin', admin]
  figures.stalls.push(amount(`${what}, longest stall as ${who}`, worse.longest, 'ms', LONGEST_MS))

  const isWrite = !route.startsWith('GET') && /\/api\/(system\/|activation$)/.test(route)
  if (!isWrite || refusal) return
  const totalOf =
    (...given: [Measure, 'admin' | 'helpDesk']) =>
    async () =>
      (await given[0](route, one, given[1])).total
  const subjects = { desk: totalOf(full, 'helpDesk'), admin: totalOf(full, 'admin') }
  const runs = isLarge
    ? { desk: [await subjects.desk()], admin: [await subjects.admin()], tenth: undefined }
    : await sampleInTurn({ ...subjects, tenth: totalOf(tenth, 'helpDesk') }, ROUNDS)
  figures.againstAdmin.push(
    ratio(`${what}, against an admin`, [runs.desk, runs.admin], 'ms', TWICE),
  )
  if (!runs.tenth) return
  figures.againstTenth.push(ratio(`${what}, against a tenth`, [runs.desk, runs.tenth], 'ms', TWICE))
}

function worstOf(database: string, kind: string, figures: Figure[], atMost: number): Figure[] {
  const misses = figures.filter(({ value }) => value > atMost).length
  const worst = figures.toSorted((a, b) => b.value - a.value).slice(0, Math.max(SHOWN, misses))
  const count = { ...amount(`${kind} that miss`, misses, '', 0), measured: `of ${figures.length}` }
  return [count, ...worst].map((figure) => ({ ...figure, what: `${database}: ${figure.what}` }))
}
