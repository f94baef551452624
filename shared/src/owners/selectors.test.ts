import { expect, test } from 'vitest'
import { confineSelectors } from './selectors.ts'

test.each([
  ['.a, .b:is(.c, .d)', '.a:where(S *), .b:is(.c, .d):where(S *)'],
  ['html.dark .a', 'html.dark .a:where(S *)'],
  ['.a:hover::before', '.a:hover:where(S *)::before'],
  ['[title="a::b,c"]', '[title="a::b,c"]:where(S *)'],
  ['::selection', ':where(S *)::selection'],
  [':root', ':where(S):is(:root *)'],
  ['html.dark body', ':where(S):is(html.dark body *)'],
  ['body > .a', ':where(S):is(body *) > .a'],
  ['body-copy', 'body-copy:where(S *)'],
])('%s is confined as %s', (selector, confined) => {
  expect(confineSelectors(selector, 'S')).toBe(confined)
})
