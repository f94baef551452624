import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startPortal } from './fixtures/portal.ts'
import { ALL, ann } from './fixtures/service.ts'
import { readSettings } from './settings.ts'

test('starts empty, says where it listens, and stops when asked', async () => {
  const portal = await startPortal()
  const folder = await mkdtemp(join(tmpdir(), 'business-'))
  onTestFinished(() => portal.close())
  onTestFinished(() => rm(folder, { recursive: true }))
  const env = { PORTICO_URL: portal.url, BUSINESS_PORT: '0', BUSINESS_DATA_DIR: folder }
  const child = spawn(process.execPath, [join(import.meta.dirname, 'main.ts')], { env })
  onTestFinished(() => void child.kill())

  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(child.stdout, 'data')))
  const headers = { authorization: await portal.authorize(ann, { 'business:news:list': ALL }) }
  expect(await (await fetch(`${url}/news`, { headers })).json()).toEqual({ items: [], total: 0 })
  child.kill()
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('names every bad setting', () => {
  expect(() => readSettings({ BUSINESS_HOST: '', BUSINESS_PORT: 'x' })).toThrow(
    /PORTICO_URL[^]*BUSINESS_HOST[^]*BUSINESS_PORT/,
  )
})
