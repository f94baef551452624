import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startPortal } from '../fixtures/portal.ts'
import { ALL, OWN } from '../fixtures/service.ts'

const authors = ['admin', 'manager', 'editor', 'other'].map((username, index) => ({
  id: index + 1,
  username,
  name: username,
  departmentId: index,
}))

test('seeds the demo once, says where it listens, and stops when asked', async () => {
  const portal = await startPortal()
  const folder = await mkdtemp(join(tmpdir(), 'business-'))
  onTestFinished(() => portal.close())
  onTestFinished(() => rm(folder, { recursive: true }))
  const env = {
    PORTICO_URL: portal.url,
    BUSINESS_PORT: '0',
    BUSINESS_DATA_DIR: folder,
  }

  for (const stop of ['kill', 'disconnect']) {
    const child = fork(join(import.meta.dirname, 'main.ts'), [JSON.stringify(authors)], {
      env,
      execArgv: [],
    })
    onTestFinished(() => void child.kill())
    const [{ url }] = await once(child, 'message')
    const totalOf = async (path, codes) => {
      const headers = { authorization: await portal.authorize(authors[2], codes) }
      return (await (await fetch(url + path, { headers })).json()).total
    }

    expect(await totalOf('/news', { 'business:news:list': ALL })).toBe(120)
    expect(await totalOf('/news', { 'business:news:list': OWN })).toBeGreaterThan(20)
    expect(await totalOf('/products', { 'business:product:list': ALL })).toBe(40)
    child[stop]()
    expect(await once(child, 'exit')).toEqual([0, null])
  }
})
