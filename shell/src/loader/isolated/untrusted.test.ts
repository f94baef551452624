import { expect, test } from 'vitest'
import { stepsOf } from './untrusted.ts'

test('a frame moves through the history by a few whole steps, and never reloads the portal', () => {
  expect([-50, -1, 2].map(stepsOf)).toEqual([-50, -1, 2])
  for (const delta of [0, 0.5, -0.5, 51, 2 ** 32, NaN, '1', undefined]) {
    expect(stepsOf(delta), String(delta)).toBeUndefined()
  }
})
