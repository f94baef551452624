import { expect, test } from 'vitest'
import { decodeConfig } from './decodeConfig.ts'

const TEXT = 'name: Zoë\ntitle: 手册\n'

test.for([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['lines that end in CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s', ([, bytes]) => {
  expect(decodeConfig('portal.yaml', bytes)).toBe(TEXT)
})

test('refuses a legacy encoding, and does not garble it', () => {
  const bytes = Buffer.from('name: Zoë\n', 'latin1')
  expect(() => decodeConfig('portal.yaml', bytes)).toThrow('portal.yaml is not in UTF-8')
})
