import { benchBrowser } from './browser/benchBrowser.ts'
import { benchOwners } from './browser/benchOwners.ts'
import { benchChecks } from './checks/benchChecks.ts'
import type { Figure } from './figures/report.ts'
import { benchCalls } from './server/benchCalls.ts'
import { benchRoleChange } from './server/benchRoleChange.ts'
import { benchScale } from './server/benchScale.ts'

export const SUITES: Record<string, () => AsyncIterable<Figure>> = {
  browser: benchBrowser,
  owners: benchOwners,
  checks: benchChecks,
  calls: benchCalls,
  scale: benchScale,
  change: benchRoleChange,
}
