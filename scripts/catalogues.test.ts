import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { textApart } from '../apps/system/vite.config.ts'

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

test('each screen of the console loads the parts of the English that it names', async () => {
  const folder = 'apps/system/src'
  const first = await textApart.load(`${ROOT}/${folder}/locales/en.json`)
  const atFirst = new Map(flatten(JSON.parse(first)))
  const later = messagesOf(folder, 'en').flatMap(([key]) => (atFirst.has(key) ? [] : key))
  const importsOf = (path: string): string[] =>
    [
      ...read(path)
        .replace(/^import type .*/gm, '')
        .matchAll(/'(\.[^']*\.(?:ts|vue))'/g),
    ].map(([, next]) => join(dirname(path), next))
  // A template that begins with a value is taken for a part's own key, and not for any deeper one.
  const names = (pattern: RegExp, key: string): boolean =>
    pattern.test(key) && (!pattern.source.startsWith('^.+') || key.split('.').length === 2)

  const unloaded: string[] = []
  for (const [part, keys] of Map.groupBy(later, (key) => key.split('.')[0])) {
    const loads = (path: string): boolean => read(path).includes(`en.json?${part}&part`)
    // The files that can be reached without passing one that loads the part, itself or by a composable.
    const reached = new Set([`${folder}/app.ts`])
    for (const path of reached) {
      const imports = importsOf(path)
      if (loads(path) || imports.some((one) => /use\w+\.ts$/.test(one) && loads(one))) continue
      const patterns = patternsIn(read(path))
      const named = keys.filter((key) => patterns.some((pattern) => names(pattern, key)))
      unloaded.push(...named.map((key) => `${path}: ${key}`))
      for (const next of imports) reached.add(next)
    }
  }
  expect(unloaded).toEqual([])
})

test('the code of the shell, the console and the kit holds no Chinese', () => {
  const sources = ['shell/src', 'apps/system/src', 'shared/src/vue', 'shared/src/dev'].flatMap(
    sourcesIn,
  )
  expect(sources.filter((path) => /\p{Script=Han}/u.test(read(path)))).toEqual([])
})
