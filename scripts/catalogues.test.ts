import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'

const ROOT = join(import.meta.dirname, '..')
const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')
const sourcesIn = (folder: string): string[] =>
  globSync(`${folder}/**/*.{ts,vue}`, { cwd: ROOT }).filter(
    (path) => !/\.test\.|fixtures/.test(path),
  )

function flatten(catalogue: object, prefix = ''): [string, string][] {
  return Object.entries(catalogue).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
}

const messagesOf = (folder: string, language: string): [string, string][] =>
  flatten(JSON.parse(read(`${folder}/locales/${language}.json`)))

const APPS = ['shell/src', 'apps/system/src', 'apps/business/src']

test.for([
  ...APPS,
  'shared/src/core/words',
  'shared/src/vue/ui/editor',
  'shared/src/vue/ruoyi',
  'shared/src/dev/standalone',
])('the Chinese of %s has the keys and the values of the English', (folder) => {
  const valuesIn = (message: string): Set<string> => new Set(message.match(/\{\w+\}/g))
  const shapeOf = (language: string): object =>
    Object.fromEntries(messagesOf(folder, language).map(([key, text]) => [key, valuesIn(text)]))
  expect(shapeOf('zh-CN')).toEqual(shapeOf('en'))
})

describe.for(APPS)('the catalogue of %s', (folder) => {
  const keys = messagesOf(folder, 'en').map(([key]) => key)
  const source = sourcesIn(folder).map(read).join('\n')

  /** A key is written whole, or as a template in which each `${…}` stands for any part. */
  function patternsIn(text: string): RegExp[] {
    return [...text.matchAll(/(?<!=== )'([\w.-]+)'|`((?:[\w.-]|\$\{[^}]*\})+)`/g)].flatMap(
      ([, whole, template]) => {
        if (template && !template.replace(/\$\{[^}]*\}/g, '').match(/\w/)) return []
        const parts = (whole ?? template ?? '').split(/\$\{[^}]*\}/)
        return new RegExp(`^${parts.map((part) => part.replaceAll('.', '\\.')).join('.+')}$`)
      },
    )
  }

  test('has every key that is asked for', () => {
    const asked = [...source.matchAll(/(?<![\w.])(?:\$?t|counted)\(\s*(`[^`]*`|[^,)]*)/g)]
    const patterns = asked.flatMap(([, first = '']) => patternsIn(first))
    expect(patterns.filter((pattern) => !keys.some((key) => pattern.test(key)))).toEqual([])
  })

  test('has no key that nothing asks for', () => {
    const patterns = patternsIn(source)
    const isUsed = (key: string): boolean =>
      key.startsWith('titles.')
        ? source.includes(`title('${key.slice('titles.'.length)}')`)
        : patterns.some((pattern) => pattern.test(key))
    expect(keys.filter((key) => !isUsed(key))).toEqual([])
  })
})

test('the code of the shell, the console and the kit holds no Chinese', () => {
  const sources = ['shell/src', 'apps/system/src', 'shared/src/vue', 'shared/src/dev'].flatMap(
    sourcesIn,
  )
  expect(sources.filter((path) => /\p{Script=Han}/u.test(read(path)))).toEqual([])
})
