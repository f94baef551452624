import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { createProgram } from '@portico/cli'
import { openPortal, readSettings } from '@portico/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../../../server/src/apps/hosted/fixtures/serve.ts'
import { folderWith } from '../../../server/src/fixtures/folders.ts'
import { contentOf } from '../../../server/src/operator/backup/fixtures/contentOf.ts'
import { addMaintenance } from './addMaintenance.ts'

async function portico(dataDir: string, ...args: string[]): Promise<string> {
  const printed = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('PORTICO_DATA_DIR', dataDir)
  vi.stubEnv('PORTICO_DATABASE_URL', '')
  await createProgram({ more: [addMaintenance] }).parseAsync(args, { from: 'user' })
  return printed.mock.lastCall?.[0]
}

test('the commands work on the database that the settings name, and say which that is', async () => {
  const [source, target, file] = [folderWith(), folderWith(), join(folderWith(), 'backup')]
  for (const args of [['rotate-keys'], ['backup', file], ['recover', 'admin']]) {
    await expect(portico(source, ...args)).rejects.toThrow('It holds no portal')
  }
  expect(readdirSync(source)).toEqual([])

  await (await openPortal(readSettings({ PORTICO_DATA_DIR: source }))).close()
  const [from, into] = [source, target].map((folder) => `SQLite at ${join(folder, 'portico.db')}`)
  for (const flags of [[], ['--now'], []]) {
    expect(await portico(source, 'rotate-keys', ...flags)).toContain(`is published in ${from}`)
  }
  await expect(portico(source, 'backup', join(file, 'monday'))).rejects.toThrow(
    `There is no folder ${file}.`,
  )
  expect(await portico(source, 'backup', file)).toMatch(
    RegExp(`^Wrote \\d+ rows of \\d+ tables from ${from}`),
  )
  expect(await portico(target, 'restore', file)).toMatch(
    RegExp(`^Restored \\d+ rows of \\d+ tables .* into ${into}`),
  )
  const { signingKeys, audit } = await contentOf({ dataDir: target, databaseUrl: undefined })
  expect([signingKeys.length, audit.length]).toEqual([2, 3])
})

test('a settings file that names PostgreSQL never leads to the SQLite file left beside it', async () => {
  const stale = folderWith()
  await (await openPortal(readSettings({ PORTICO_DATA_DIR: stale }))).close()
  const { origin, stop } = await serve(() => {})
  stop()
  const { host } = new URL(origin)
  const folder = folderWith({ env: `PORTICO_DATABASE_URL=postgres://a:b@${host}/portico?c=1&d=2` })

  const backup = portico(stale, 'backup', join(folder, 'backup'), '--settings', join(folder, 'env'))
  await expect(backup).rejects.toThrow(`The database at ${host}/portico (PORTICO_DATABASE_URL)`)
  expect(readdirSync(folder)).toEqual(['env'])
})
