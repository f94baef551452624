import { expect, test } from 'vitest'
import { rebased } from './rebased.ts'

test('a list keeps what both admins added and removed, and any other field is replaced', () => {
  const opened = { name: 'Old', nodes: ['a', 'b', 'c'] }
  const theirs = { name: 'Theirs', nodes: ['b', 'c', 'd', 'f'] }
  const mine = { name: 'Mine', nodes: ['a', 'c', 'e', 'f'] }
  expect(rebased(mine, opened, theirs)).toEqual({ name: 'Mine', nodes: ['c', 'e', 'f', 'd'] })
  expect(rebased(mine, opened, opened)).toEqual(mine)
})
