import { benchBrowser } from './browser/benchBrowser.ts'
import { benchIsolated } from './browser/benchIsolated.ts'
import { benchOwners } from './browser/benchOwners.ts'
import { benchPeer } from './browser/benchPeer.ts'
import { benchSite } from './browser/benchSite.ts'
import { benchChecks } from './checks/benchChecks.ts'
import type { Figure } from './figures/report.ts'
import { benchCalls } from './server/benchCalls.ts'
import { benchRoleChange } from './server/benchRoleChange.ts'
import { benchRollouts } from './server/benchRollouts.ts'
import { benchScale } from './server/benchScale.ts'
import { benchStalls } from './server/stalls/benchStalls.ts'

export const OPTIONS = {
  /** The folder of a production build of RuoYi-Vue3. */
  peer: { type: 'string' },
  /** A pattern. The `stalls` suite takes only the routes that match it. */
  routes: { type: 'string' },
  /** With several, it ends with the median of each figure. */
  runs: { type: 'string', default: '1' },
} as const

type Options = Partial<Record<keyof typeof OPTIONS, string>>

export const SUITES: Record<string, (options: Options) => AsyncIterable<Figure>> = {
  browser: benchBrowser,
  peer: benchPeer,
  isolated: benchIsolated,
  site: benchSite,
  owners: benchOwners,
  checks: benchChecks,
  calls: benchCalls,
  scale: benchScale,
  stalls: benchStalls,
  rollouts: benchRollouts,
  change: benchRoleChange,
}
