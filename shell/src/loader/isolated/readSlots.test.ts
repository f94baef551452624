import { expect, test } from 'vitest'
import { readSlots } from './readSlots.ts'

const SLOT = { key: 1, name: 'shop:order', json: '{"id":1}' }

test('a box becomes finite numbers, with no negative size', () => {
  const box = { top: -Infinity, left: '1px; position: fixed', width: NaN, height: -5 }
  expect(readSlots([{ ...SLOT, place: { box } }])[0].place).toEqual({
    box: { top: -200_000, left: 0, width: 0, height: 0 },
    visible: { top: 0, left: 0, width: 0, height: 0 },
  })
})

test.each([
  ['no list', 'slots', 'at most 20 slots'],
  ['too many', Array(21).fill(SLOT), 'at most 20 slots'],
  ['props that are no object', [{ ...SLOT, json: '[1]' }], 'are an object'],
  ['long props', [{ ...SLOT, json: `{"a":"${'a'.repeat(10_000)}"}` }], 'at most 10000'],
  ['broken JSON', [{ ...SLOT, json: '{' }], 'JSON'],
])('%s is refused', (_, slots, cause) => {
  expect(() => readSlots(slots)).toThrow(cause)
})
