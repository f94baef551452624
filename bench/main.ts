import { cpus } from 'node:os'
import { benchBrowser } from './browser/benchBrowser.ts'
import { benchChecks } from './checks/benchChecks.ts'
import { rowOf, TABLE_HEAD, type Figure } from './report.ts'
import { benchCalls } from './server/benchCalls.ts'
import { benchRoleChange } from './server/benchRoleChange.ts'
import { benchScale } from './server/benchScale.ts'

const SUITES: Record<string, () => AsyncIterable<Figure>> = {
  browser: benchBrowser,
  checks: benchChecks,
  calls: benchCalls,
  scale: benchScale,
  change: benchRoleChange,
}

/** Runs the named suites, or all, and prints a Markdown table. */
export async function runBenchmarks(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in SUITES))
  if (unknown)
    throw new Error(`No suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`)

  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n${TABLE_HEAD}`,
  )
  for (const [name, suite] of Object.entries(SUITES)) {
    if (names.length > 0 && !names.includes(name)) continue
    for await (const figure of suite()) console.log(rowOf(figure))
  }
}
