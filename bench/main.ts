// `npm run bench` runs every suite and prints a Markdown table. `npm run bench -- browser` runs one.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { TABLE_HEAD } from './figures/report.ts'
import { OPTIONS, SUITES } from './suites.ts'

const RUN_SUITE = join(import.meta.dirname, 'runSuite.ts')

const { positionals: names, values } = parseArgs({ options: OPTIONS, allowPositionals: true })
const flags = Object.entries(values).map(([name, value]) => `--${name}=${value}`)
const unknown = names.find((name) => !(name in SUITES))
if (unknown)
  throw new Error(`No suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`)

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n${TABLE_HEAD}`,
)
// A process for each: Linux counts a parent's size as its child's peak, and builds make it large.
for (const name of names.length > 0 ? names : Object.keys(SUITES)) {
  execFileSync(process.execPath, [RUN_SUITE, name, ...flags], { stdio: 'inherit' })
}
