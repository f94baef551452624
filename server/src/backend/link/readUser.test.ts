import type { BackendEntry } from '@portico/shared/access'
import type { BackendMenuEntry } from '@portico/shared/contract'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readUser } from './readUser.ts'

const CLERK = { id: 2, username: 'clerk', roles: [], codes: [], menu: [] }
const read = (changes: object) => readUser({ ...CLERK, ...changes }, 'old')
const leavesOf = (menu: BackendEntry[]): BackendEntry[] =>
  menu.flatMap((entry) => ('children' in entry ? leavesOf(entry.children) : entry))

test('texts are cleaned, and codes keep their spelling but not their order', () => {
  const codes = ['b', null, '', 'AC_100100', 'a:b:c:d', 'b', 'new\nline']
  expect(read({ username: ' 张\0三\n', name: `x${'😀'.repeat(60)}`, codes })).toEqual({
    subject: '2',
    username: '张 三',
    name: `x${'😀'.repeat(49)}\ufffd`,
    answer: { app: 'old', roles: [], codes: ['AC_100100', 'a:b:c:d', 'b'], menu: [] },
  })
})

test('a user with no sure id or name, and a menu with no end, are refused', () => {
  for (const id of [undefined, null, '', 2 ** 53, {}]) expect(() => read({ id })).toThrow('id')
  expect(() => read({ username: ' ' })).toThrow('username')
  let menu: BackendMenuEntry[] = []
  for (let depth = 0; depth < 100; depth++) menu = [{ title: 'Deeper', children: menu }]
  expect(() => read({ menu })).toThrow('levels deep')
})

test('routes are read as vue-router reads them', () => {
  const paths = ['part', '/top/', ':id(\\d+)/:tab?', 'list?kind=a#b', 'https://example.com/a']
  const menu = [{ title: 'Stock', path: '/stock', children: paths.map((path) => ({ path })) }]
  expect(leavesOf(read({ menu }).answer.menu)).toMatchObject([
    { path: '/stock/part' },
    { path: '/top' },
    { path: '/stock/:id' },
    { path: '/stock/list', query: { kind: 'a' } },
    { url: 'https://example.com/a' },
  ])
})

test('no entry leads a browser out of its app, or to a script', () => {
  const parts = [
    '/',
    '/',
    '.',
    '..',
    '%2E',
    '\\',
    '\t',
    '\n',
    ' ',
    '?',
    '#',
    'a',
    'javascript:',
    'https:',
  ]
  const anyPath = fc.string({ unit: fc.constantFrom(...parts), maxLength: 6 })
  const property = fc.property(anyPath, anyPath, (above, path) => {
    const { menu } = read({ menu: [{ path: above, children: [{ path }] }] }).answer
    for (const entry of leavesOf(menu)) {
      if ('url' in entry) expect(new URL(entry.url).protocol).toBe('https:')
      if ('path' in entry)
        expect(new URL(`http://host/old${entry.path}`).pathname).toMatch(/^\/old\//)
    }
  })
  return fc.assert(property, { seed: 1, numRuns: 5000, examples: [['', '.\t.']] })
})
