// `npm test` runs every step. `npm test -- e2e tabs` runs one, and hands it the other arguments.
import { APPS } from './build/buildChanged.ts'
import { findChromium } from './test/findChromium.ts'
import { isMissing, warnOfMissing } from './test/missingPrograms.ts'
import { run } from './toolchain/run.js'

const STEPS: Record<string, () => string[][]> = {
  format: () => [['prettier', '--check', '.']],
  lint: () => [['eslint', '--max-warnings', '0']],
  types: () => [
    ['tsc', '-p', '.'],
    ...['shared', 'shell', ...APPS].map((project) => ['vue-tsc', '-p', project]),
  ],
  unit: () => [['vitest', 'run', ...(isMissing('postgresql') ? ['--project=!postgres'] : [])]],
  e2e() {
    process.env['PORTICO_CHROMIUM'] = findChromium()
    const without = isMissing('postgresql') || isMissing('nginx') ? ['--grep-invert=@cluster'] : []
    return [['playwright', 'test', '--config', 'e2e', ...without]]
  },
}

const [only, ...args] = process.argv.slice(2)

try {
  if (only && !(only in STEPS)) {
    throw new Error(`There is no step "${only}". Choose from ${Object.keys(STEPS).join(', ')}.`)
  }
  const options = { shell: process.platform === 'win32' }
  for (const [step, commands] of Object.entries(STEPS)) {
    if (only && step !== only) continue
    console.log(`\n▸ ${step}`)
    for (const [program = '', ...own] of commands()) run(program, [...own, ...args], options)
  }
  warnOfMissing()
  process.exit(0)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
