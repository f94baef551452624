import { expect, test } from 'vitest'
import { isCurrent } from './isCurrent.ts'

test.each([
  ['its own revision', { revision: 5 }, true],
  ['a write that concerns it', { revision: 6 }, false],
  ['a heartbeat after writes for others', { revision: 9, since: 5 }, true],
  ['the same, when it was read again meanwhile', { revision: 9, since: 2 }, true],
  ['a heartbeat after a write that it missed', { revision: 9, since: 6 }, false],
  ['a revision that went back', { revision: 4, since: 2 }, false],
  ['a new answer of the back end', { revision: 9, since: 5, backend: 'new' }, false],
])('a session of revision 5 that hears of %s', (_, news, expected) => {
  expect(isCurrent({ revision: 5 }, news)).toBe(expected)
})
