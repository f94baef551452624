import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { createProgram, runProgram } from '../index.ts'

const folder = mkdtempSync(join(tmpdir(), 'portico-cli-'))
writeFileSync(join(folder, 'bad.yaml'), 'roles:\n  - a\n b: [')

const REFUSAL = {
  detail: 'There is no role Editor.',
  errors: [
    { field: 'roles', message: 'There is no role Editor.' },
    { field: 'percent', message: 'Too many.' },
  ],
}

const notAPortal = createServer(({ url }, response) => {
  if (url.includes('refused')) return response.writeHead(400).end(JSON.stringify(REFUSAL))
  if (url.includes('moved')) response.writeHead(301, { location: '/elsewhere' })
  response.end('<html>')
})
await new Promise<void>((resolve) => notAPortal.listen(0, '127.0.0.1', resolve))
const url = `http://127.0.0.1:${(notAPortal.address() as AddressInfo).port}`
const signedIn = `--portal ${url} --token secret`

afterAll(() => {
  notAPortal.close()
  rmSync(folder, { recursive: true })
})

async function portico(line: string) {
  const { argv } = process
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  onTestFinished(() => {
    Object.assign(process, { argv, exitCode: undefined })
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
  })
  for (const name of ['PORTICO_URL', 'PORTICO_TOKEN']) vi.stubEnv(name, undefined)
  process.argv = ['node', 'portico', ...line.split(' ').map((word) => word.replace('~', folder))]
  await runProgram(createProgram())
  return { code: process.exitCode, stdout: [...log.mock.calls, ...write.mock.calls].join('') }
}

const COMMANDS = 'create,generate,dev,publish,releases,promote,rollback,config export,config apply'

test.each(COMMANDS.split(','))('%s explains itself', async (command) => {
  const stdout = expect.stringMatching(`Usage: portico ${command}[^]*--json`)
  expect(await portico(`${command} --help`)).toEqual({ code: undefined, stdout })
})

test.each([
  ['create Api', 2, 'cannot name an app'],
  ['create shop ~', 1, 'is not empty'],
  ['create shop ~/shop', 2, 'Add --portal'],
  [`create shop ~/shop --portal ${url}`, 1, 'archive'],
  ['dev --portal portal.example', 2, 'begins with http'],
  [`dev --portal ${url}`, 1, 'Is it a Portico portal?'],
  ['releases', 2, 'PORTICO_URL'],
  [`releases --portal ${url}`, 2, 'PORTICO_TOKEN'],
  [`releases --app moved ${signedIn}`, 1, 'redirects to /elsewhere'],
  [`rollback --app ../users ${signedIn}`, 1, 'not the name of an app'],
  [`promote 1 --roles , ${signedIn}`, 2, 'at least one role'],
  [`promote 1 --percent 0 ${signedIn}`, 2, 'from 1 to 100'],
  [`publish ~/dist ${signedIn}`, 1, 'Build the app first'],
  [`publish ~/bad.yaml ${signedIn}`, 1, 'There is no folder'],
  [`publish . --classic --app shop ${signedIn}`, 1, 'not the project'],
  [`releases --portal ${url} --token a\nb`, 2, 'Copy it again'],
  [`publish ~ ${signedIn}`, 1, 'add --site or --classic'],
  [`publish ~ --classic --app shop ${signedIn}`, 1, 'has no index.html'],
  [`publish ~ --site --app shop --entry bad.yaml --open ~/open.json ${signedIn}`, 1, 'no file'],
  [`publish ~ --site --app shop --entry bad.yaml --open package.json ${signedIn}`, 1, 'a page'],
  [`publish --hold --percent 5 ${signedIn}`, 2, 'cannot be used with'],
  [`config apply ~/bad.yaml ${signedIn}`, 1, 'line 3'],
])('mistake %# fails, says why and leaves nothing behind', async (line, code, cause) => {
  const outcome = await portico(`${line} --json`)
  expect(JSON.parse(outcome.stdout).error.message).toContain(cause)
  expect(outcome.code).toBe(code)
  expect(readdirSync(folder)).toEqual(['bad.yaml'])
})

test('a refusal says each of its faults once, with the field', async () => {
  const printed = vi.spyOn(console, 'error').mockReturnValue()
  await portico(`promote 1 --app refused --roles Editor ${signedIn}`)
  expect(printed.mock.calls).toEqual([
    ['Error: roles: There is no role Editor.\n  percent: Too many.'],
  ])
})

test('a certificate from an unknown authority leads to the variable that trusts it', async () => {
  const cause = Object.assign(new Error('untrusted'), { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' })
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('fetch failed', { cause }))
  const { stdout } = await portico(`releases --app shop ${signedIn} --json`)
  expect(stdout).toContain('NODE_EXTRA_CA_CERTS')
})

test('a reader that leaves early is no failure', async () => {
  const main = join(import.meta.dirname, '../main.ts')
  const child = spawn(process.execPath, [main, 'generate', '--help'])
  child.stdout.destroy()
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
})
