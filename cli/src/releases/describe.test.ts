import type { ReleaseReport } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { describeMove, describeReport } from './describe.ts'

const NONE = { pages: [], codes: [] }
const FIRST: ReleaseReport = {
  app: 'posts',
  version: '1',
  state: 'live',
  rollout: null,
  previous: null,
  added: { pages: ['/posts/list'], codes: ['system:post:list'] },
  removed: NONE,
  affectedRoles: [],
  routes: { taken: ['/system/post'], returned: [] },
}

test("a marked app's release names the routes that change hands, and no codes", () => {
  expect(describeReport(FIRST)).toEqual([
    'posts 1 is live.',
    '  Added pages: /posts/list',
    '  Takes over from the old front end: /system/post',
  ])
  const routes = { taken: [], returned: ['/system/post'] }
  expect(describeReport({ ...FIRST, version: '', added: NONE, routes })).toEqual([
    'posts has no live release.',
    '  Gives back to the old front end: /system/post',
  ])
})

test.for([
  [{}, '`portico rollback` gives its pages back to the old front end.'],
  [{ previous: '0' }, '`portico rollback` goes back to 0.'],
  [{ state: 'rollout' }, 'Nothing changes for the others before `portico promote 1`.'],
  [{ state: 'stored' }, 'Nobody gets it before `portico promote 1`.'],
  [{ routes: { taken: [], returned: [] } }, 'add its path to the back end’s menu'],
])('after publishing with %j, the team reads what comes next', ([changes, advice]) => {
  expect(describeMove({ ...FIRST, ...changes }).join(' ')).toContain(advice)
})

test('warns of the calls that a release leaves closed', () => {
  expect(describeReport({ ...FIRST, closedCalls: ['GET /posts'] })).toContain(
    'Warning: with this release nobody may call GET /posts.',
  )
})
