import { expect, test } from 'vitest'
import { isStoredAs, merged, pickFields } from './values.ts'

test('a list keeps what both added and removed, and a plain value stays mine', () => {
  const [base, mine, theirs] = ['abc', 'acef', 'bcdf'].map((letters) => [...letters])
  expect(merged(base, mine, theirs)).toEqual(['c', 'e', 'f', 'd'])
  expect(merged(base, mine, null)).toEqual(mine)
  expect(merged('Old', 'Mine', 'Theirs')).toBe('Mine')
})

test('a map keeps what the other did to its other entries', () => {
  const [base, mine] = [
    { a: 1, b: 2, e: 5 },
    { b: 2, d: 4, e: 6 },
  ]
  expect(merged(base, mine, { a: 1, c: 3, e: 5 })).toEqual({ c: 3, d: 4, e: 6 })
})

test('a value is known again once a service has tidied it', () => {
  const sent = { name: ' Tea ', note: '', tags: ['b', 'a'] }
  expect(isStoredAs(sent, { tags: ['a', 'b'], note: null, name: 'Tea' })).toBe(true)
  expect(isStoredAs(sent, { ...sent, tags: ['a'] })).toBe(false)
})

test('a field that a record lacks is empty, and not at the default of a new one', () => {
  const blank = { status: 'draft', on: true, tags: ['a'], count: 1, kept: 1 }
  const picked = { status: '', on: false, tags: [], count: null, kept: 0 }
  expect(pickFields({ id: 1, status: null, kept: 0 }, blank)).toEqual(picked)
})
