import { ACCOUNT_CASES } from './accountCases.ts'
import { APP_CASES } from './appCases.ts'
import { JOB_CASES } from './jobCases.ts'
import { ORGANISATION_CASES } from './organisationCases.ts'
import type { Case, Route } from './scene.ts'

/** For every route, the requests that make it do its real work. */
export const CASES = Object.entries({
  ...ORGANISATION_CASES,
  ...APP_CASES,
  ...JOB_CASES,
  ...ACCOUNT_CASES,
}).flatMap(([route, cases]) => [cases].flat().map((one): [Route, Case] => [route as Route, one]))
