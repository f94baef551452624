// Prints the rows of the suite that its argument names.
import { parseArgs } from 'node:util'
import { rowOf } from './figures/report.ts'
import { OPTIONS, SUITES } from './suites.ts'

const { positionals, values } = parseArgs({ options: OPTIONS, allowPositionals: true })
for await (const figure of SUITES[positionals[0] ?? '']?.(values) ?? []) console.log(rowOf(figure))
process.exit(0)
