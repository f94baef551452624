import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Node, ObjectExpression } from '@babel/types'
import { isAppName } from '@portico/shared/contract'
import { isChinese } from '../resource/names.ts'
import { openSource, type Source } from './Source.ts'

export const ENTRY = 'src/app.ts'
export const MOCKS = 'src/mocks.ts'

/** An object in a team's file, which gets new members. */
export interface Place {
  source: Source
  object: ObjectExpression
}

export interface App {
  name: string
  entry: Source
  pages: Place
  /** Those of its pages, directories and widgets, which share one set. */
  keys: string[]
  mocks: Place
  /** The catalogues of `messages` that get the new texts, by language. */
  catalogues: Map<string, Place>
  /** The languages of its other catalogues. */
  otherLanguages: string[]
  isTitledInChinese: boolean
  /** A code that its API client takes as success, if it unwraps `{ code, msg, data }`. */
  successCode: string | number | undefined
}

const NO_MOCKS = `import type { Replies } from '@portico/shared/testing'

export default {} satisfies Replies
`

/** Reads the app in `root` without running it. */
export function openApp(root: string): App {
  if (!existsSync(join(root, ENTRY))) {
    throw new Error(`There is no ${ENTRY} here. Run this in an app that \`portico create\` wrote.`)
  }
  const entry = openSource(root, ENTRY)
  const call = entry.defaultExport
  const isCall = call?.type === 'CallExpression' && call.callee.type === 'Identifier'
  const from = isCall && 'name' in call.callee ? entry.importOf(call.callee.name) : undefined
  if (from === '@portico/shared/core') {
    throw new Error(
      `The generator writes Vue pages, and this app is built on ${from}, as a React app is.`,
    )
  }
  if (!isCall || (from && from !== '@portico/shared')) {
    throw new Error(`The default export of ${ENTRY} must be the result of defineApp({ … }).`)
  }

  const options = entry.membersOf(entry.valueOf(call.arguments[0]))
  const name = literalOf(options.get('name'))
  if (typeof name !== 'string' || !isAppName(name)) {
    throw new Error(`Write the app's name out in ${ENTRY}, as in name: 'orders'.`)
  }
  if (isForBackend(entry, options)) {
    throw new Error(
      "This app's codes are those of the company's back end, which would grant no generated page. Generate into an app of its own.",
    )
  }
  const mocks = openSource(root, MOCKS, existsSync(join(root, MOCKS)) ? undefined : NO_MOCKS)
  return {
    name,
    entry,
    pages: placeOf(entry, options.get('pages'), `The pages of ${ENTRY}`),
    keys: ['pages', 'directories', 'widgets'].flatMap((kind) => [
      ...entry.membersOf(options.get(kind)).keys(),
    ]),
    mocks: placeOf(mocks, mocks.defaultExport, `The default export of ${MOCKS}`),
    ...cataloguesIn(root, entry, options.get('messages')),
    isTitledInChinese: isChinese(String(literalOf(options.get('title')))),
    successCode: successCodeOf(entry, entry.membersOf(options.get('api')).get('envelope')),
  }
}

function isForBackend(entry: Source, options: Map<string, Node | undefined>): boolean {
  const backend = options.get('backend')
  if (backend?.type === 'BooleanLiteral') return backend.value
  const pages = [...entry.membersOf(options.get('pages')).values()]
  return pages.some((page) => entry.membersOf(page).has('replaces'))
}

function literalOf(node: Node | null | undefined): string | number | undefined {
  return node?.type === 'StringLiteral' || node?.type === 'NumericLiteral' ? node.value : undefined
}

function placeOf(source: Source, object: Node | undefined, what: string): Place {
  if (object?.type === 'ObjectExpression') return { source, object }
  throw new Error(
    `${what} must be an object in that file, to be added to. It can spread others: { ...more }.`,
  )
}

function successCodeOf(entry: Source, envelope: Node | undefined): App['successCode'] {
  if (!envelope || (envelope.type === 'BooleanLiteral' && !envelope.value)) return undefined
  const success = entry.membersOf(envelope).get('success')
  return literalOf(success?.type === 'ArrayExpression' ? success.elements[0] : undefined) ?? 200
}

/** English and Chinese get texts. An app with neither gets English ones in its first language. */
function cataloguesIn(root: string, entry: Source, messages: Node | undefined) {
  const given =
    messages && entry.membersOf(placeOf(entry, messages, `The messages of ${ENTRY}`).object)
  const languages = [...(given?.keys() ?? [])]
  const known = languages.filter((language) => ['en', 'zh-CN'].includes(language))
  const chosen = known.length > 0 ? known : languages.slice(0, 1)
  const catalogues = new Map(
    chosen.map((language) => [language, catalogueOf(root, entry, language, given?.get(language))]),
  )
  return { catalogues, otherLanguages: languages.filter((one) => !known.includes(one)) }
}

function catalogueOf(root: string, entry: Source, language: string, node: Node | undefined): Place {
  if (node?.type === 'ObjectExpression') return { source: entry, object: node }
  const lazy = node?.type === 'ArrowFunctionExpression' ? node.body : undefined
  let from = node?.type === 'Identifier' ? entry.importOf(node.name) : undefined
  if (lazy?.type === 'CallExpression' && lazy.callee.type === 'Import') {
    from = String(literalOf(lazy.arguments[0]))
  }
  const path = from?.replace(/^@\//, './')
  const file = ['', '.ts', '/index.ts']
    .map((ending) => posix.join('src', `${path}${ending}`))
    .find(
      (one) => path?.startsWith('.') && /\.(json|[jt]s)$/.test(one) && existsSync(join(root, one)),
    )
  if (!file) {
    throw new Error(
      `Cannot find the file of the messages for "${language}". In ${ENTRY}, import it as in en: () => import('./locales/en.json').`,
    )
  }
  const source = openSource(root, file)
  return placeOf(source, source.defaultExport, `The messages of ${file}`)
}
