import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { differing } from './differing.ts'
import { SEEDED } from './fixtures/arbitraries.ts'

test('it finds just the items that only one list has, in any order', async () => {
  const all = Array.from({ length: 50 }, (_, index) => index)
  const anyList = fc.oneof(fc.subarray(all), fc.shuffledSubarray(all))
  const property = fc.property(anyList, anyList, (before, after) => {
    expect(differing(before, after)).toEqual({
      gone: before.filter((item) => !after.includes(item)),
      come: after.filter((item) => !before.includes(item)),
    })
  })
  await fc.assert(property, { ...SEEDED, numRuns: 500 })
})
