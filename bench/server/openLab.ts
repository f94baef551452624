import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openPortal, readSettings } from '@portico/server'
import { heapFlagsFor } from '../../program/launch/heap.js'
import { root } from '../../program/launch/places.js'
import { run, TO_STDERR } from '../../program/launch/run.js'
import { DIST } from '../../scripts/pack/dist.ts'
import { startPostgres } from '../../scripts/programs/startPostgres.ts'
import { fillDatabase } from './fillDatabase.ts'
import { organisationOf, READERS, type Size } from './organisation.ts'
import { startProcess, type ProcessOptions, type ServerProcess } from './startProcess.ts'

export const DATABASES = ['SQLite', 'PostgreSQL'] as const

export interface Portal extends ServerProcess {
  cookieOf(reader: keyof typeof READERS): string
  /** The cookies of the staff who are signed in. */
  staff: string[]
}

interface PortalPlan {
  database: (typeof DATABASES)[number]
  size: Size
  staffSignedIn: number
  /** Where the gateway sends the business app's calls. */
  serviceUrl?: string
  /** Further settings. */
  env?: NodeJS.ProcessEnv
}

/** Starts servers on loopback, each in a process of its own, and ends them together. */
export interface Lab {
  /** `portico serve` as it is installed, with its default settings and its log in a file. */
  startPortal(plan: PortalPlan): Promise<Portal>
  startBare(env: { BODY: string } | { UPSTREAM: string }): Promise<ServerProcess>
  close(): Promise<void>
}

export function openLab(): Lab {
  run(process.execPath, [join(root, 'scripts', 'pack.ts')], TO_STDERR)
  const cleanUps: (() => Promise<void>)[] = []

  async function newFolder(): Promise<string> {
    const folder = await mkdtemp(join(tmpdir(), 'portico-bench-'))
    cleanUps.push(() => rm(folder, { recursive: true, force: true }))
    return folder
  }

  async function newPostgres(): Promise<string> {
    const { url, close } = await startPostgres({ durable: true })
    cleanUps.push(close)
    return url
  }

  async function start(program: string, options: Omit<ProcessOptions, 'logFile'>) {
    const logFile = join(await newFolder(), 'log')
    const server = await startProcess(program, { ...options, logFile })
    cleanUps.push(server.stop)
    return server
  }

  return {
    async startPortal(plan) {
      const env = {
        ...plan.env,
        PORTICO_PORT: '0',
        PORTICO_DATA_DIR: await newFolder(),
        PORTICO_DATABASE_URL: plan.database === 'PostgreSQL' ? await newPostgres() : undefined,
        PORTICO_APP_ORIGINS: plan.serviceUrl,
      }
      const cookies = await seed(env, plan)
      const server = await start(join(DIST, 'program', 'portico.js'), {
        nodeFlags: heapFlagsFor(process.execPath),
        args: ['serve', '--json'],
        env,
      })
      return {
        ...server,
        cookieOf: (reader) => cookies[READERS[reader] - 1] ?? '',
        staff: cookies.slice(Object.keys(READERS).length),
      }
    },
    startBare: (env) => start(join(import.meta.dirname, 'bare.js'), { env }),
    async close() {
      for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp()
    },
  }
}

async function seed(env: NodeJS.ProcessEnv, plan: PortalPlan): Promise<string[]> {
  const settings = readSettings(env)
  const portal = await openPortal(settings)
  try {
    for (const app of ['system', 'business']) await portal.publish(join(DIST, 'apps', app))
    if (plan.serviceUrl) await portal.setApiUrl('business', plan.serviceUrl)
    await portal.populate(organisationOf(plan.size))
  } finally {
    await portal.close()
  }
  return fillDatabase(settings, plan.size, Object.keys(READERS).length + plan.staffSignedIn)
}
