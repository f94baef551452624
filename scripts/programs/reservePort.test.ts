import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { reservePort } from './reservePort.ts'

const MODULE = JSON.stringify(new URL('reservePort.ts', import.meta.url))

async function listen(port) {
  const server = createServer()
  await once(server.listen(port, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  return server.address().port
}

test('a reserved port can be listened on, and is none that the system hands out', async () => {
  const port = await reservePort()
  expect(port).toBeLessThan(32_768)
  expect(await listen(port)).toBe(port)
})

test('no other process reserves it while nothing listens there', async () => {
  const port = await reservePort()
  const script = `
    import { reservePort } from ${MODULE}
    console.log(await reservePort({ first: ${port}, last: ${port} }).catch(String))`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script])
  expect(String(output)).toContain(`Every port from ${port} to ${port} is taken.`)
})

test('a port that is in use is passed over', async () => {
  const port = await listen(0)
  await expect(reservePort({ first: port, last: port })).rejects.toThrow('is taken')
})
