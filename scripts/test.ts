// `npm test` runs every step. `npm test -- e2e tabs` runs one, and hands it the other arguments.
// `npm test -- quick` is for everyday work.
import { join } from 'node:path'
import { toolchain } from '../program/launch/places.js'
import { run } from '../program/launch/run.js'
import { APPS } from './build/buildChanged.ts'
import { findChromium } from './test/findChromium.ts'
import { isMissing, warnOfMissing } from './test/missingPrograms.ts'
import { runInPairs } from './test/runInPairs.ts'

const TSC = 'scripts/node_modules/typescript7/bin/tsc'

const CHECKS: Record<string, string[][]> = {
  format: [['oxfmt', '--check']],
  lint: [['eslint', '--max-warnings', '0']],
  types: [
    ...['.', 'bench'].map((project) => ['node', TSC, '--singleThreaded', '-p', project]),
    // The shell's project takes in `shared`, most of which it imports anyway.
    ...['shell', ...APPS, 'apps/depot'].map((project) => ['vue-tsc', '-p', project]),
  ],
}

/** Each is followed by the file in which that step remembers. */
const CACHE_FLAGS: Record<string, string[]> = {
  lint: ['--cache', '--cache-location'],
  types: ['--incremental', '--tsBuildInfoFile'],
}

/** Each gets the programs that it needs, and gives its command. */
const SUITES: Record<string, () => string[]> = {
  unit: () => ['vitest', 'run', ...(isMissing('postgresql') ? ['--project=!postgres'] : [])],
  e2e() {
    const leftOut = [
      ...(isMissing('postgresql') || isMissing('nginx') ? ['@cluster'] : []),
      ...(isMissing('firefox') ? ['@firefox'] : []),
    ]
    // To a shell, a bare `|` would be a pipe.
    const pattern = options.shell ? `"${leftOut.join('|')}"` : leftOut.join('|')
    const without = leftOut.length > 0 ? [`--grep-invert=${pattern}`] : []
    return ['playwright', 'test', '--config', 'e2e', ...without]
  },
}

/** The checks remember what has not changed, and no test needs a browser, a build or PostgreSQL. */
async function runQuick(): Promise<void> {
  const cacheOf = (command: string[]) =>
    join(toolchain, 'quick', command.join('-').replace(/\W/g, '-'))
  await runInPairs(
    Object.entries(CHECKS).flatMap(([step, commands]) => {
      const flags = CACHE_FLAGS[step]
      return commands.map((command) => (flags ? [...command, ...flags, cacheOf(command)] : command))
    }),
    options,
  )
  const env = { ...process.env, QUICK: 'true' }
  run('vitest', ['run', '--project=!postgres', ...args], { ...options, env })
}

async function runSteps(): Promise<void> {
  const chosen = <Step>(steps: Record<string, Step>): [string, Step][] =>
    Object.entries(steps).filter(([name]) => !only || name === only)
  const checks = chosen(CHECKS).flatMap(([, commands]) => commands.map((one) => [...one, ...args]))
  if (checks.length > 0) await timed('checks', () => runInPairs(checks, options))

  for (const [name, prepare] of chosen(SUITES)) {
    console.log(`\n▸ ${name}`)
    process.env['PORTICO_CHROMIUM'] = findChromium()
    const [program = '', ...own] = prepare()
    await timed(name, () => run(program, [...own, ...args], options))
  }
  warnOfMissing()
}

async function timed(name: string, step: () => unknown): Promise<void> {
  const start = performance.now()
  await step()
  times.push(`${name} ${Math.round((performance.now() - start) / 1000)} s`)
}

const [only, ...args] = process.argv.slice(2)
const options = { shell: process.platform === 'win32' }
const times: string[] = []

try {
  const names = [...Object.keys({ ...CHECKS, ...SUITES }), 'quick']
  if (only && !names.includes(only)) {
    throw new Error(`There is no step "${only}". Choose from ${names.join(', ')}.`)
  }
  await (only === 'quick' ? timed(only, runQuick) : runSteps())
  console.log(`\nPassed: ${times.join(', ')}.`)
  process.exit(0)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
