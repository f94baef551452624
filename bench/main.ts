// `npm run bench` runs every suite and prints a Markdown table. `npm run bench -- browser` runs one.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { middleOf, rowOf, TABLE_HEAD, type Figure } from './figures/report.ts'
import { OPTIONS, SUITES } from './suites.ts'

const RUN_SUITE = join(import.meta.dirname, 'runSuite.ts')

const { positionals: names, values } = parseArgs({ options: OPTIONS, allowPositionals: true })
const flags = Object.entries(values).map(([name, value]) => `--${name}=${value}`)
const unknown = names.find((name) => !(name in SUITES))
if (unknown)
  throw new Error(`No suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`)

const runs = Number(values.runs)
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number from 1.')

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`)
const figures: Figure[] = []
for (let run = 1; run <= runs; run++) {
  console.log(`\n${TABLE_HEAD}`)
  // A process for each: Linux counts a parent's size as its child's peak, and builds make it large.
  for (const name of names.length > 0 ? names : Object.keys(SUITES)) {
    const suite = fork(RUN_SUITE, [name, ...flags]).on('message', (figure: Figure) => {
      figures.push(figure)
      console.log(rowOf(figure))
    })
    const [code] = await once(suite, 'close')
    if (code !== 0) throw new Error(`The suite "${name}" failed.`)
  }
}
if (runs > 1) {
  console.log(`\nThe median of ${runs} runs:\n\n${TABLE_HEAD}`)
  for (const figure of middleOf(figures, runs)) console.log(rowOf(figure))
}
