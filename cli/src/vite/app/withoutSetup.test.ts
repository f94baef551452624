import { expect, test } from 'vitest'
import { withoutSetup } from './withoutSetup.ts'

const IMPORTS = `import { defineApp } from 'shared'
import 'polyfill'
import Editor, * as all from 'editor'
import { title, install } from 'both'
`

const importsOf = (code: string) => [...code.matchAll(/import .*?'(\w+)'/g)].map(([, name]) => name)

test.for([
  'setup: ({ app }) => install(app, Editor, all)',
  'setup({ app }) { install(app, Editor, all) }',
  'setup: Editor',
  'render: Editor',
])('only what %s alone uses is left out', (setup) => {
  const code = withoutSetup(`${IMPORTS}export default defineApp({ ${setup}, title })`)
  expect(importsOf(code)).toEqual(['shared', 'polyfill', 'both'])
  expect(code).toContain('defineApp({ setup: undefined, title })')
})

test("another object's setup stays", () => {
  const code = `${IMPORTS}export default defineApp({ pages: made({ setup: Editor }) })`
  expect(withoutSetup(code)).toBe(code)
})
