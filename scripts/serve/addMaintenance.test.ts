import { join } from 'node:path'
import { createProgram } from '@portico/cli'
import { openPortal, readSettings } from '@portico/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { contentOf } from '../../server/src/backup/fixtures/contentOf.ts'
import { folderWith } from '../../server/src/fixtures/folders.ts'
import { addMaintenance } from './addMaintenance.ts'

test('the commands work on the database that the settings name', async () => {
  const printed = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => void vi.unstubAllEnvs())
  async function portico(dataDir: string, ...args: string[]): Promise<string> {
    vi.stubEnv('PORTICO_DATA_DIR', dataDir)
    vi.stubEnv('PORTICO_DATABASE_URL', '')
    const program = createProgram({ more: [addMaintenance] })
    await program.parseAsync(args, { from: 'user' })
    return printed.mock.lastCall?.[0]
  }

  const [source, target, file] = [folderWith(), folderWith(), join(folderWith(), 'backup')]
  await expect(portico(source, 'rotate-keys')).rejects.toThrow('It holds no portal')
  await (await openPortal(readSettings({ PORTICO_DATA_DIR: source }))).close()
  for (const flags of [[], ['--now'], []]) {
    expect(await portico(source, 'rotate-keys', ...flags)).toContain('is published')
  }
  expect(await portico(source, 'backup', file)).toMatch(/^Wrote \d+ rows of \d+ tables/)
  expect(await portico(target, 'restore', file)).toMatch(/^Restored \d+ rows of \d+ tables/)
  const { signingKeys, audit } = await contentOf({ dataDir: target, databaseUrl: undefined })
  expect([signingKeys.length, audit.length]).toEqual([2, 3])
})
