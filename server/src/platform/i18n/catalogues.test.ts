import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { flatten, placeholdersOf } from './catalogues.ts'
import en from './locales/en.json' with { type: 'json' }
import zhCN from './locales/zh-CN.json' with { type: 'json' }

const english = flatten(en)
const namesIn = (text = '') =>
  placeholdersOf(text)
    .map((name) => name.slice(1, -1))
    .sort()

const root = join(import.meta.dirname, '../../../..')
const sources = globSync(['server/src/**/*.ts', 'shared/src/access/*.ts'], { cwd: root })
  .filter((path) => !/\.test\.ts$|fixtures/.test(path))
  .map((path) => ts.createSourceFile(path, readFileSync(join(root, path), 'utf8'), 99, true))
const below = (node: ts.Node): ts.Node[] => [node, ...node.getChildren().flatMap(below)]
const nodes = sources.flatMap(below)

/** The keys that a literal can stand for, as `scopes.${scope}` stands for several. */
function keysOf(node: ts.Node | undefined): string[] {
  if (!node) return []
  if (ts.isStringLiteral(node)) return english.has(node.text) ? [node.text] : []
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(keysOf)
  if (!ts.isTemplateExpression(node) || !node.head.text.endsWith('.')) return []
  const end = node.templateSpans.at(-1)?.literal.text ?? ''
  return [...english.keys()].filter((key) => key.startsWith(node.head.text) && key.endsWith(end))
}

test('Chinese has exactly the keys and placeholders of English', () => {
  const shapeOf = (texts: Map<string, string>) =>
    Object.fromEntries([...texts].map(([key, text]) => [key, namesIn(text)]))
  expect(shapeOf(flatten(zhCN))).toEqual(shapeOf(english))
})

test('every key is used', () => {
  const used = new Set(nodes.flatMap(keysOf))
  expect([...english.keys()].filter((key) => !used.has(key))).toEqual([])
})

test('every message is given the values that its text names', () => {
  for (const call of nodes.filter(ts.isCallExpression)) {
    if (!['message', 'hint'].includes(call.expression.getText())) continue
    const [first, values] = call.arguments
    const given = values && ts.isObjectLiteralExpression(values) ? values.properties : []
    const names = given.map(({ name }) => name?.getText()).sort()
    for (const key of keysOf(first)) expect.soft(names, key).toEqual(namesIn(english.get(key)))
  }
})

test('no source holds Chinese, but for connectors, whose menus give titles in each language', () => {
  const own = sources.filter(({ fileName }) => !/backend.connectors/.test(fileName))
  const holders = own.filter(({ text }) => /\p{sc=Han}/u.test(text))
  expect(holders.map(({ fileName }) => fileName)).toEqual([])
})
