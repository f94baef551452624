import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { distOf, SHELL } from '../../scripts/build/buildChanged.ts'
import { reservePort } from '../../scripts/programs/reservePort.ts'
import { PORTAL_PROGRAM } from './bundlePortal.ts'
import type { Order } from './portalProcess.ts'
import { DEMO_BUILDS, FIXTURE_BUILDS } from './projects.ts'

export const PASSWORD = 'a password for tests'

export type Portal = Awaited<ReturnType<typeof startPortal>>

/** Processes whose portal has closed. The next starts in one of them, with its code loaded. */
const idle: ChildProcess[] = []

function takeProcess(): ChildProcess {
  const { PATH, NODE_COMPILE_CACHE } = process.env
  return idle.pop() ?? fork(PORTAL_PROGRAM, { execArgv: [], env: { PATH, NODE_COMPILE_CACHE } })
}

function ask(child: ChildProcess, order: Order): Promise<string> {
  return new Promise((resolve, reject) => {
    const fail = (code: number) => reject(new Error(`The portal ended with code ${code}.`))
    child.once('exit', fail).once('message', (url: string) => {
      child.off('exit', fail)
      resolve(url)
    })
    child.send(order, (error) => error && reject(error))
  })
}

const seedFor = (builds: string[]) =>
  FIXTURE_BUILDS.every((build) => builds.includes(build)) ? 'E2E_FIXTURE_SEED' : 'E2E_SEED'

/**
 * Starts the demo, without and with the fixture apps, so that each test's portal can copy its data.
 * Returns what removes that.
 */
export async function seedPortals(): Promise<() => Promise<void>> {
  const seeds: Portal[] = []
  for (const builds of [DEMO_BUILDS, [...DEMO_BUILDS, ...FIXTURE_BUILDS]]) {
    const seed = await startPortal(builds, { E2E_IS_SEED: '' })
    await seed.stop()
    process.env[seedFor(builds)] = seed.dataDir
    seeds.push(seed)
  }
  return async () => void (await Promise.all(seeds.map((seed) => seed.close())))
}

/** The demo on a free port of loopback, with a database of its own. */
export async function startPortal(builds: string[], settings: Record<string, string> = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), 'portico-e2e-'))
  const seed = process.env[seedFor(builds)] ?? process.env['E2E_SEED']
  if (seed) await cp(seed, dataDir, { recursive: true })
  const port = settings['PORTICO_PORT'] ?? String(await reservePort())
  let child: ChildProcess | undefined

  function start(changed: typeof settings = {}): Promise<string> {
    child = takeProcess()
    const env = {
      PORTICO_PORT: port,
      PORTICO_DATA_DIR: dataDir,
      PORTICO_DEMO_PASSWORD: PASSWORD,
      PORTICO_FRAME_ORIGINS: 'http://127.0.0.1:*',
      ...settings,
      ...changed,
    }
    return ask(child, { type: 'start', env, shellDir: distOf(SHELL), builds })
  }

  async function stop() {
    if (child?.kill()) await once(child, 'exit')
    child = undefined
  }

  const url = await start()
  return {
    url,
    dataDir,
    /** Ends its process, as an operator would. */
    stop,
    /** Starts it again after `stop`, with the same URL and data. It takes settings to change. */
    resume: start,
    publish: async (build: string) => void (await ask(child, { type: 'publish', build })),
    async close() {
      if (child) {
        await ask(child, { type: 'close' })
        idle.push(child)
        child = undefined
      }
      await rm(dataDir, { recursive: true, force: true })
    },
  }
}
