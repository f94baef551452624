import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { withLock } from '../../program/launch/lock.js'

test.for(['', '\0\0\0'])('a lock that holds only %j is taken over once it is old', async (text) => {
  const folder = mkdtempSync(join(tmpdir(), 'portico-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'install.lock')
  writeFileSync(file, text)

  const work = vi.fn(() => 'done')
  const waiting = withLock(file, work)
  expect(work).not.toHaveBeenCalled()
  // This throws if the new lock has been removed.
  utimesSync(file, 1, 1)
  expect(await waiting).toBe('done')
})
