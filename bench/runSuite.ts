// Sends its parent the figures of the suite that its argument names.
import { parseArgs } from 'node:util'
import { OPTIONS, SUITES } from './suites.ts'

const { positionals, values } = parseArgs({ options: OPTIONS, allowPositionals: true })
for await (const figure of SUITES[positionals[0] ?? '']?.(values) ?? []) {
  await new Promise((sent) => process.send?.(figure, sent))
}
process.exit(0)
