import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { create } from 'tar'
import { call } from './call.ts'
import { writeMenuApp } from './menuApp.ts'
import type { Portal } from './openLab.ts'
import { STAFF_NODES } from './organisation.ts'

const APPS = Array.from({ length: 20 }, (_, index) => `team-${index}`)
const PAGES = 5

/** What all staff hold afterwards: of each app, a page of both releases and one of the newer alone. */
export const ROLLING_NODES = [
  ...STAFF_NODES,
  ...APPS.flatMap((app) => [`${app}.page0`, `${app}.page${PAGES}`]),
]

/** Gives all staff 20 apps. Each has a release with one more page, for `percent` of them. */
export async function addRollouts(portal: Portal, percent: number): Promise<void> {
  const cookie = portal.cookieOf('admin')
  const folder = await mkdtemp(join(tmpdir(), 'portico-bench-'))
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
  try {
    for (const name of APPS) {
      await post('apps', 'application/json', JSON.stringify({ name }))
      await upload(name, PAGES)
      await upload(name, PAGES + 1, percent === 100 ? '' : `?percent=${percent}`)
    }
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
  await call(`${portal.url}/api/system/roles/staff`, { cookie, change: { nodes: ROLLING_NODES } })
}
