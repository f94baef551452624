import { expect, test } from 'vitest'
import { ON_APP_ORIGINS, ROUTES } from '../../../server/src/fixtures/routes.ts'
import { CASES } from './cases.ts'

test('the benchmark of stalls has a request for every route', () => {
  const measured = new Set(CASES.map(([route]) => route))
  expect(measured).toEqual(new Set([...Object.keys(ROUTES), ...ON_APP_ORIGINS, 'GET /*']))
})
