import { expect, test } from 'vitest'
import { gapOf, grantRows } from './grantRows.ts'

const node = (key, type, parent, more = {}) => ({
  key,
  type,
  parent,
  code: null,
  enabled: true,
  ...more,
})
const rows = grantRows([
  node('business', 'directory', null),
  node('news', 'page', 'business', { code: 'b:list' }),
  node('drafts', 'page', 'business', { code: 'b:list' }),
  node('add', 'action', 'news', { code: 'b:add' }),
  node('delete', 'action', 'news', { code: 'b:delete' }),
  node('newsNew', 'page', 'news', { code: 'b:add', hidden: true }),
  node('item', 'page', 'news', { code: 'b:query', hidden: true }),
  node('history', 'page', 'item', { hidden: true }),
  node('archive', 'page', 'news'),
  node('sync', 'action', 'business', { code: 'b:sync' }),
  node('help', 'link', 'business', { everyone: true }),
])
const keys = (nodes) => nodes.map(({ key }) => key).join(' ')
const toggledBy = (key) =>
  keys(rows.flatMap((row) => [row, ...row.actions]).find((box) => box.node.key === key).toggles)

test('a page’s actions sit on its row, and every other node has its own', () => {
  expect(keys(rows.map((row) => row.node))).toBe(
    'business news drafts newsNew item history archive sync help',
  )
  expect(keys(rows[1].actions.map((box) => box.node))).toBe('add delete')
})

test.for([
  ['business', 'news drafts add delete newsNew item history archive sync'],
  ['news', 'news item history'],
  ['item', 'item history'],
  ['delete', 'delete'],
  ['add', 'add newsNew'],
  ['newsNew', 'add newsNew'],
  ['help', ''],
])('ticking %s grants "%s"', ([key, granted]) => {
  expect(toggledBy(key)).toBe(granted)
})

test.for([
  ['news', undefined],
  ['news add newsNew', undefined],
  ['news delete item', undefined],
  ['news delete', 'hidden: delete, without item'],
  ['news add item', 'hidden: add, without newsNew'],
  ['add newsNew delete', 'page: add delete newsNew, without news item history'],
])('a role that grants "%s" is told "%s"', ([granted, told]) => {
  const gap = gapOf(rows[1], new Set(granted.split(' ')))
  expect(gap && `${gap.kind}: ${keys(gap.held)}, without ${keys(gap.missing)}`).toBe(told)
})
