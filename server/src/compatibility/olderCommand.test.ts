import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clientOf } from '../fixtures/client.ts'
import { openSample, sampleOf } from './fixtures/openSample.ts'
import { UPGRADE } from './released.ts'

test('the requests of 0.1.0’s command get the replies that 0.1.0 gave', async () => {
  const { url } = await openSample('0.1.0')
  const admin = clientOf(url, sampleOf('0.1.0').adminCookie)
  for (const name of ['orders', 'crm']) await admin.post('/api/system/apps', { name })

  const calls = JSON.parse(readFileSync(join(UPGRADE, 'commands.json'), 'utf8'))
  for (const { command, method, path, headers, json, base64, status, reply } of calls) {
    const body = base64 ? Buffer.from(base64, 'base64') : JSON.stringify(json)
    const response = await fetch(url + path, { method, headers, body })
    const answer = { status: response.status, reply: await response.json() }
    expect(answer, command).toMatchObject({ status, reply })
  }
})
