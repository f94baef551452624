import { expect, test } from 'vitest'
import { namesOf } from './names.ts'

test.for([
  ['orders', 'orders'],
  ['changes', 'changesApi'],
  ['data', 'dataApi'],
])('the client of %s is %s, which no variable of its own calls hides', ([name, client]) => {
  expect(namesOf(name).client).toBe(client)
})
