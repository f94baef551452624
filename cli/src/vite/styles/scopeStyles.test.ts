import { expect, test } from 'vitest'
import { scopeSheets } from './scopeStyles.ts'

/** With `@` for the app's element and `-ID` for the suffix of its keyframes. */
function scoped(...sheets: string[]): string[] {
  const files = new Map(sheets.map((css, index) => [`${index}.css`, css]))
  return [...scopeSheets(files, { app: 'shop', version: '1' }).values()].map((css) =>
    css.replaceAll(':where([data-app="shop@1"])', '@').replace(/-[0-9a-f]{8}\b/g, '-ID'),
  )
}

test.for([
  ['h1, .a > b', '@ h1,@ .a>b'],
  ['*', '@ *'],
  ['html, body, :root', '@'],
  ['html > body .a', '@ .a'],
  ['body::before', '@::before'],
  ['body + div', '@ body+div'],
  ['html.dark', 'html.dark @'],
  ['html.dark body .a', 'html.dark @ .a'],
  [':root:not(.dark) .a', ':root:not(.dark) @ .a'],
  ['.dark .a', '.dark @ .a,@ .dark .a'],
  [':is(html.dark, .b) .a', 'html.dark @ .a,@ .b .a'],
  ['[data-theme=light]', ':where(html,body)[data-theme=light] @,@ [data-theme=light]'],
  ['[dir=rtl] .a', ':where(html,body)[dir=rtl] @ .a,@ [dir=rtl] .a'],
  ['[data-v-1] .a, [open] + .a', '@ [data-v-1] .a,@ [open]+.a'],
  ['.body, a[title="a, body"]', '@ .body,@ a[title="a, body"]'],
  ['.md\\:flex', '@ .md\\:flex'],
  ['li:nth-child(2n of .a)', '@ li:nth-child(2n of .a)'],
])('%s becomes %s', ([selector, expected]) => {
  expect(scoped(`${selector}{top:0}`)).toEqual([`${expected}{top:0}`])
})

test.for([
  ['@media print{@layer a{p{top:0}}}', '@media print{@layer a{@ p{top:0}}}'],
  ['.a{html.dark &{top:0}}', 'html.dark @ .a{top:0}'],
  ['@scope (.a) to (.b){p{top:0}}', '@scope (@ .a) to (.b){p{top:0}}'],
  ['@font-face{font-family:A}', '@font-face{font-family:A}'],
])('%s becomes %s', ([css, expected]) => {
  expect(scoped(css)).toEqual([expected])
})

test("keyframes are renamed across sheets, and the shell's keep their names", () => {
  expect(
    scoped(
      '@keyframes spin{to{top:0}}',
      'a{animation:spin 1s,rotating 2s;grid-area:spin}b{--name:spin;animation-name:var(--name)}',
    ),
  ).toEqual([
    '@keyframes spin-ID{to{top:0}}',
    '@ a{animation:spin-ID 1s,rotating 2s;grid-area:spin}@ b{--name:spin-ID;animation-name:var(--name)}',
  ])
})
