import { hash } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { startDemo, type Demo } from './startDemo.ts'

const NEWS = {
  key: 'news',
  title: { en: 'News' },
  path: '/business/news',
  code: 'business:news:list',
  actions: [{ key: 'edit', title: { en: 'Edit' }, code: 'business:news:edit' }],
}
const MANIFEST = {
  protocol: 1,
  name: 'business',
  version: '1',
  entry: 'portico.json',
  title: { en: 'Business' },
  directories: [],
  widgets: [],
  pages: [{ ...NEWS, order: 0, hidden: false, keepAlive: false, bare: false }],
}

/** Returns a function that starts the demo, always on the same data folder. */
function prepare(): (env?: Record<string, string>) => Promise<Demo> {
  const folder = mkdtempSync(join(tmpdir(), 'portico-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const build = join(folder, 'build')
  mkdirSync(build)
  writeFileSync(join(build, 'portico.json'), JSON.stringify(MANIFEST))
  return async (env) => {
    const place = { PORTICO_PORT: '0', PORTICO_DATA_DIR: join(folder, 'data') }
    const demo = await startDemo({ env: { ...place, ...env }, builds: [build] })
    onTestFinished(demo.close)
    return demo
  }
}

type Place = Pick<Demo, 'url' | 'password'>

async function getAs({ url, password }: Place, username: string, path: string): Promise<Response> {
  const session = await fetch(`${url}/api/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ username, password }),
  })
  const cookie = session.headers.get('set-cookie')?.split(';')[0] ?? ''
  return fetch(url + path, { headers: { cookie } })
}

/** How many news items an account sees, or the status that refuses it. */
async function newsOf(place: Place, username: string): Promise<number | string> {
  const news = await getAs(place, username, '/api/apps/business/news')
  return news.ok ? (await news.json()).total : news.statusText
}

test('each account’s scope shows other rows of the real service', async () => {
  const demo = await prepare()()
  const [admin, manager, editor, viewer, guest] = await Promise.all(
    demo.accounts.map(({ username }) => newsOf(demo, username)),
  )
  expect(editor).toBeGreaterThan(0)
  expect(manager).toBeGreaterThan(Number(editor))
  expect(admin).toBeGreaterThan(Number(manager))
  expect([viewer, guest]).toEqual([admin, 'Forbidden'])
})

test('drafts wait for review from the first start', async () => {
  const demo = await prepare()()
  const read = async (path: string) => (await getAs(demo, 'admin', path)).json()
  const { total } = await read('/api/apps/business/news?status=draft')
  await expect
    .poll(() => read('/api/inbox'))
    .toMatchObject({
      notices: expect.arrayContaining([expect.objectContaining({ app: 'business' })]),
      counts: [{ path: '/business/news', count: total }],
    })
})

test('later starts keep the rows and the password, unless they name another', async () => {
  const start = prepare()
  const first = await start()
  const rows = await newsOf(first, 'admin')
  await first.close()

  const second = await start()
  expect([second.password, await newsOf(second, 'admin')]).toEqual([first.password, rows])
  await second.close()

  const third = await start({ PORTICO_DEMO_PASSWORD: 'another password' })
  expect([third.password, await newsOf(third, 'admin')]).toEqual(['another password', rows])
})

test('it is not ready before its service is connected', async () => {
  const port = String(await reservePort())
  const [url, password] = [`http://127.0.0.1:${port}`, 'a long password']
  const starting = prepare()({ PORTICO_PORT: port, PORTICO_DEMO_PASSWORD: password })
  await expect.poll(async () => (await fetch(`${url}/readyz`)).status, { interval: 10 }).toBe(200)
  expect(await newsOf({ url, password }, 'admin')).toBeGreaterThan(0)
  await starting
})

// A demo that has stored other files under the same version would refuse to start.
test('the version of the hand-written site ends with a hash of its files', () => {
  const folder = join(import.meta.dirname, '../../../apps/rooms')
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
  const { version } = JSON.parse(read('portico.json'))
  const all = readdirSync(folder).sort().map(read).join().replace(version, '')
  expect(version).toBe(`1.0.0-${hash('sha256', all).slice(0, 8)}`)
})
