import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { create } from 'tar'
import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { call } from './call.ts'
import { writeMenuApp } from './menuApp.ts'
import { DATABASES, openLab, type Portal } from './openLab.ts'
import { STAFF_NODES } from './organisation.ts'
import { CONNECTIONS, putUnderLoad, WARM_UP_SECONDS } from './putUnderLoad.ts'

const ROUNDS = 7
const APPS = Array.from({ length: 20 }, (_, index) => `team-${index}`)
const PAGES = 5
const SIZE = {
  ...{ users: 100_000, departments: 5000, auditEntries: 0 },
  model: { roles: 5000, nodes: 20_000 },
}

/** All staff hold 20 apps. Each has a release with one more page, for `percent` of them. */
async function addApps(portal: Portal, folder: string, percent: number): Promise<void> {
  const cookie = portal.cookieOf('admin')
  async function post(path: string, type: string, body: RequestInit['body']) {
    const headers = { cookie, 'content-type': type }
    const reply = await fetch(`${portal.url}/api/system/${path}`, { method: 'POST', headers, body })
    if (!reply.ok) throw new Error(`${path} answered ${reply.status}: ${await reply.text()}`)
  }
  async function upload(name: string, pages: number, query = ''): Promise<void> {
    const cwd = await writeMenuApp(folder, name, pages)
    const archive = await buffer(create({ gzip: true, cwd }, ['.']))
    await post(`apps/${name}/releases${query}`, 'application/gzip', archive)
  }
  for (const name of APPS) {
    await post('apps', 'application/json', JSON.stringify({ name }))
    await upload(name, PAGES)
    await upload(name, PAGES + 1, percent === 100 ? '' : `?percent=${percent}`)
  }
  const nodes = [...STAFF_NODES, ...APPS.flatMap((app) => [`${app}.page0`, `${app}.page${PAGES}`])]
  await call(`${portal.url}/api/system/roles/staff`, { cookie, change: { nodes } })
}

let edits = 0

/** The processor time of a session that nothing has been worked out for. */
async function firstSessionUs(portal: Portal): Promise<number> {
  const change = { name: `Staff ${++edits}` }
  await call(`${portal.url}/api/system/roles/staff`, { cookie: portal.cookieOf('admin'), change })
  const before = await portal.usage()
  await Promise.all(portal.staff.map((cookie) => call(`${portal.url}/api/session`, { cookie })))
  return (((await portal.usage()).cpuMs - before.cpuMs) * 1000) / portal.staff.length
}

/** The worst case: nearly every user has a mix of releases that no other has. */
export async function* benchRollouts(): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    const folder = await mkdtemp(join(tmpdir(), 'portico-bench-'))
    try {
      const { url: serviceUrl } = await lab.startBare({ BODY: '{}' })
      async function start(percent: number): Promise<Portal> {
        const plan = { database, size: SIZE, staffSignedIn: CONNECTIONS, serviceUrl }
        const portal = await lab.startPortal(plan)
        await addApps(portal, folder, percent)
        return portal
      }
      const [rolling, plain] = [await start(50), await start(100)]
      async function compare(what: string, cost: (portal: Portal) => Promise<number>) {
        const subjects = { rolling: () => cost(rolling), plain: () => cost(plain) }
        const runs = await sampleInTurn(subjects, ROUNDS)
        const named = `${database}: ${what} under 20 rollouts, against none`
        return ratio(named, [runs.rolling, runs.plain], 'µs', { atMost: 1.2 })
      }

      const path = '/api/apps/business/news/1'
      for (const one of [rolling, plain]) await putUnderLoad(one, path, one.staff, WARM_UP_SECONDS)
      const callUs = async (one: Portal) => (await putUnderLoad(one, path, one.staff)).cpuUs
      yield await compare('a gateway call', callUs)
      yield await compare("a user's first session after a change", firstSessionUs)
    } finally {
      await lab.close()
      await rm(folder, { recursive: true, force: true })
    }
  }
}
