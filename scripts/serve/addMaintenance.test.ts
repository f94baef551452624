import { join } from 'node:path'
import { createProgram } from '@portico/cli'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../server/src/fixtures/folders.ts'
import { addMaintenance } from './addMaintenance.ts'

test('the commands work on the database that the settings name', async () => {
  const printed = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => void vi.unstubAllEnvs())
  async function portico(dataDir: string, ...args: string[]): Promise<string> {
    vi.stubEnv('PORTICO_DATA_DIR', dataDir)
    vi.stubEnv('PORTICO_DATABASE_URL', '')
    const program = createProgram({ packagesDir: '' })
    addMaintenance(program)
    await program.parseAsync(args, { from: 'user' })
    return printed.mock.lastCall?.[0]
  }

  const [source, target, file] = [folderWith(), folderWith(), join(folderWith(), 'backup')]
  for (const flags of [[], ['--now'], []]) {
    expect(await portico(source, 'rotate-keys', ...flags)).toContain('is published')
  }
  expect(await portico(source, 'backup', file)).toMatch(/^Wrote \d+ rows of \d+ tables/)
  const { rows } = JSON.parse(await portico(target, 'restore', file, '--json'))
  expect(rows).toMatchObject({ signingKeys: 2, audit: 3 })
})
