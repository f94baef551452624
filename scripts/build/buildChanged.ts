import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { withLock } from '../../program/launch/lock.js'
import { root, toolchain } from '../../program/launch/places.js'
import { ifChanged } from './ifChanged.ts'

const VITE = join(
  dirname(createRequire(import.meta.url).resolve('vite/package.json')),
  'bin/vite.js',
)

/** What every build is made from, besides its own folder. */
const COMMON_INPUTS = [
  'pnpm-lock.yaml',
  'shared/package.json',
  'shared/src',
  'cli/src/vite',
  'cli/src/builds',
]

export const SHELL = 'shell'
export const APPS = readdirSync(join(root, 'apps'))
  .map((name) => `apps/${name}`)
  .filter((project) => existsSync(join(root, project, 'vite.config.ts')))

/** The demo's site. It is written by hand, so its folder is its build. */
export const ROOMS_SITE = 'apps/rooms'

/** The front end of the old system that the demo shows with `--backend`, and its moved page. */
export const DEPOT_BUILDS = ['apps/depot/site', 'apps/depot/parts']

export function distOf(project: string): string {
  return join(root, project, 'dist')
}

/** Builds the projects whose inputs have changed: with their `build.js`, or else with Vite. */
export function buildChanged(projects: string[]): Promise<void> {
  return withLock(join(toolchain, 'build.lock'), async () => {
    const outcomes = await Promise.allSettled(projects.map(buildIfChanged))
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  })
}

function buildIfChanged(project: string): Promise<void> {
  const own = DEPOT_BUILDS.includes(project) ? DEPOT_BUILDS : [project]
  const step = { name: project, inputs: [...own, ...COMMON_INPUTS], output: distOf(project) }
  return ifChanged(step, () => build(project))
}

async function build(project: string): Promise<void> {
  const hasScript = existsSync(join(root, project, 'build.js'))
  const command = hasScript ? ['build.js'] : [VITE, 'build', '--logLevel', 'warn']
  const child = spawn(process.execPath, command, {
    cwd: join(root, project),
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: 'inherit',
  })
  const stop = (): void => void child.kill()
  process.once('exit', stop)
  const [code] = await once(child, 'exit')
  process.off('exit', stop)
  if (code !== 0) throw new Error(`${project} could not be built.`)
}
