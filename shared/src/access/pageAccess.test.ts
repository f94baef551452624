import { expect, test } from 'vitest'
import { isPathPattern } from '../contract/index.ts'
import { accessOf, node, role } from './fixtures/builders.ts'
import { closedPathsOf, compileAccess, menuTreeOf, pageAccessOf } from './index.ts'

const page = (key: string, path: string, enabled = true) =>
  node(key, { type: 'page', page: key, path, enabled })

const access = accessOf(
  [
    page('item', '/a/news/:id'),
    page('new', '/a/news/new'),
    page('off', '/a/news/off', false),
    page('files', '/a/files/*'),
    node('wiki', { type: 'frame', app: null, url: 'https://example.com' }),
  ],
  [role('reader', { nodes: ['item', 'off', 'files'] })],
)
const grants = access.grantsOf(['reader'])

test.each([
  ['/a/news/7?tab=1#top', 'allowed'],
  ['/a/news/new', 'forbidden'],
  ['/a/news/new/', 'forbidden'],
  ['/a/news/%6Eew', 'forbidden'],
  ['/a/news/off', 'forbidden'],
  ['/a/files', 'allowed'],
  ['/a/files/x/y', 'allowed'],
  ['/a', 'allowed'],
  ['/_/frame/wiki', 'forbidden'],
  ['/a/news', 'unknown'],
  ['/b/news/7', 'unknown'],
])('%s is %s', (url, answer) => {
  expect(pageAccessOf(access, grants, url)).toBe(answer)
})

test("a classic app's pages guard the routes below them, after a hash too", () => {
  const nodes = [page('main', '/a/*'), page('list', '/a/list'), page('pay', '/a/pay')]
  const classic = compileAccess({
    nodes: nodes.map((one) => ({ ...one, keepAlive: false })),
    roles: [role('clerk', { nodes: ['main', 'list'] })],
    apps: [{ name: 'a', enabled: true, format: 'classic' }],
    departments: [],
  })
  const held = classic.grantsOf(['clerk'])
  const urls = ['/a/list/7', '/a/#/other', '/a/pay/7', '/a/#/pay?x=1', '/a/#/PAY', '/a/%50ay']
  const answers = urls.map((url) => pageAccessOf(classic, held, url))
  expect(answers).toEqual(['allowed', 'allowed', ...Array(4).fill('forbidden')])
  const kept = menuTreeOf(classic, held).filter((one) => one.type === 'page' && one.keepAlive)
  expect(kept.map(({ key }) => key)).toEqual(['list'])
})

test('lists the pages that a wider pattern must not open', () => {
  expect(closedPathsOf(access, grants)).toEqual(['/a/news/new', '/a/news/off'])
})

test.each(['a', '/a/', '/a//b', '/a/../b', '/a/*/b', '/a/:id/:id', '/a?b'])(
  '%s is no path pattern',
  (pattern) => expect(isPathPattern(pattern)).toBe(false),
)
