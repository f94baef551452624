import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { fileWith, VBEN } from '../../../server/src/backend/connectors/fixtures/files.ts'
import { SECRET } from '../../../server/src/backend/connectors/fixtures/standIn.ts'
import { startVben } from '../../../server/src/backend/connectors/fixtures/startVben.ts'
import { JPEG, startVhr } from '../../../server/src/backend/connectors/fixtures/startVhr.ts'
import { folderWith } from '../../../server/src/fixtures/folders.ts'

/** In a process of its own, so that it is Node that loads the connector. */
function checkBackend(connector: string, url: string, ...args: string[]) {
  const main = join(import.meta.dirname, '../main.ts')
  const settings = { PORTICO_BACKEND: connector, PORTICO_BACKEND_URL: url }
  const child = spawn(process.execPath, [main, 'check-backend', 'mei', ...args], {
    cwd: folderWith(),
    env: { ...process.env, ...settings, PORTICO_BACKEND_APP: 'old' },
  })
  onTestFinished(() => void child.kill())
  const printed = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text))
  }
  return { stdin: child.stdin, printed, code: once(child, 'close').then(([code]) => code) }
}

test('it checks a file of TypeScript, with the password from stdin', async () => {
  const { url, calls } = await startVben()
  const { stdin, printed, code } = checkBackend(fileWith(VBEN), url, '--call', '/echo', '--json')
  stdin.end(SECRET)
  expect(await code, printed.stderr).toBe(0)
  expect(JSON.parse(printed.stdout).steps).toContainEqual({
    step: 'read',
    outcome: 'ok',
    detail: 'mei has the id 0. Roles: 1, codes: 1, pages: 1.',
  })
  expect(calls).toContain('GET /api/echo')
  expect(printed.stderr).toContain('GET /echo answered 200 with 49 bytes of no type.')
  expect(printed.stdout + printed.stderr).not.toMatch(RegExp(`${SECRET}|token-`))
})

test('it shows the captcha in a file, and fails with the step and the cause', async () => {
  const { stdin, printed, code } = checkBackend('vhr', (await startVhr()).url)
  stdin.write(`${SECRET}\n`)
  await expect.poll(() => printed.stderr).toContain('captcha.jpeg: ')
  const file = /captcha in (.*): /.exec(printed.stderr)?.[1] ?? ''
  expect(readFileSync(file)).toEqual(JPEG)

  stdin.write('wrong\n')
  expect(await code).toBe(1)
  expect(printed.stderr).toContain('The step “sign in” failed. The back end refused: Wrong captcha')
  expect(existsSync(file)).toBe(false)
})

test('it says how to name a file that Node takes for CommonJS', async () => {
  const folder = folderWith({ 'package.json': '{"type": "commonjs"}', 'vben.ts': VBEN })
  const { printed, code } = checkBackend(join(folder, 'vben.ts'), (await startVben()).url)
  expect(await code).toBe(1)
  expect(printed.stderr).toMatch(/The step “load” failed.*End its name with \.mts/)
})
