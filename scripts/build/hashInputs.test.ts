import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { hashInputs } from './hashInputs.ts'

test('the digest follows sources and their names, not outputs or tests', () => {
  const root = mkdtempSync(join(tmpdir(), 'portico-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'app/dist'), { recursive: true })
  const digestAfter = (file, text) => (
    writeFileSync(join(root, file), text),
    hashInputs(root, ['app'])
  )

  const first = digestAfter('app/a.ts', 'one')
  expect(digestAfter('app/dist/a.js', 'built')).toBe(first)
  expect(digestAfter('app/a.test.ts', 'tested')).toBe(first)
  expect(digestAfter('app/a.ts', 'two')).not.toBe(first)
  renameSync(join(root, 'app/a.ts'), join(root, 'app/b.ts'))
  expect(digestAfter('app/b.ts', 'one')).not.toBe(first)
})
