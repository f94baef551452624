import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { CHUNK_GROUPS, compileHintOf } from './chunkGroups.ts'
import { elementPlusGroups } from './elementPlusGroups.ts'
import { preloadsOf } from './preloadsOf.ts'

interface RuntimeEntry {
  name: string
  /** What apps import to get it. Built apps depend on these names for good. */
  specifiers: string[]
  source: string
}

const VIRTUAL = 'portico-runtime:'
const NAMED_ONLY = ['vue', 'vue-router', 'vue-i18n', 'pinia', '@portico/shared']
const LIBRARIES = [...NAMED_ONLY, 'axios', 'element-plus']
/** Other apps get this from `asPages`. The console gets it with its first dialog. */
const WITH_DIALOGS = "import { restHiddenDialogs } from '@portico/shared/host'; restHiddenDialogs()"

function runtimeEntries(): RuntimeEntry[] {
  const library = (specifier: string, more = ''): RuntimeEntry => ({
    name: specifier.replace('@portico/', ''),
    specifiers: [specifier],
    source: `export * from '${specifier}'; ${more}`,
  })
  return [
    ...NAMED_ONLY.map((name) => library(name)),
    library('element-plus', `export { default } from 'element-plus'`),
    library(
      'axios',
      `export { ownAxios as default, createOwn as create } from '@portico/shared/owners/axios'`,
    ),
    ...Object.entries(elementPlusGroups()).map(([group, components]) => ({
      name: `element-plus-${group}`,
      specifiers: components.map((component) => `element-plus/${component}`),
      source: components
        .map((component) => `export * from 'element-plus/es/components/${component}/index.mjs'`)
        .concat(components.includes('overlay') ? WITH_DIALOGS : [])
        .join('\n'),
    })),
  ]
}

/** What the server checks a release's `requires` against. */
function versions(): Record<string, string> {
  const versionOf = (name: string): string => {
    const file = new URL(`../node_modules/${name}/package.json`, import.meta.url)
    return (JSON.parse(readFileSync(file, 'utf8')) as { version: string }).version
  }
  return Object.fromEntries(LIBRARIES.map((name) => [name, versionOf(name)]))
}

/** Builds the libraries that apps share with the shell, and names them in the page's import map. */
export function runtime(): Plugin {
  const entries = runtimeEntries()
  const imports: Record<string, string> = {}
  const references = new Map<RuntimeEntry, string>()
  let base = '/'

  return {
    name: 'portico:runtime',
    apply: 'build',
    config: () => ({
      build: {
        rolldownOptions: {
          output: { codeSplitting: { groups: CHUNK_GROUPS }, postBanner: compileHintOf },
        },
      },
    }),
    configResolved(config) {
      base = config.base
    },
    buildStart() {
      for (const entry of entries) {
        const { name } = entry
        const id = VIRTUAL + name
        references.set(
          entry,
          this.emitFile({ type: 'chunk', id, name, preserveSignature: 'strict' }),
        )
      }
    },
    resolveId: { filter: { id: new RegExp(`^${VIRTUAL}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(VIRTUAL) },
      handler: (id) => entries.find(({ name }) => id === `\0${VIRTUAL}${name}`)?.source,
    },
    // Only the Vite plugin and the stand-ins for the shell read a manifest, from an app's own copy.
    transform: {
      filter: { id: /app[\\/]assembleApp\.ts$/ },
      handler: (code) => ({
        code: code.replace('manifest: manifestOf(definition),', ''),
        map: null,
      }),
    },
    generateBundle(_options, bundle) {
      this.emitFile({ type: 'asset', fileName: 'runtime.json', source: JSON.stringify(versions()) })
      const files = [...references].flatMap(([{ specifiers }, reference]) =>
        specifiers.map((specifier) => [specifier, this.getFileName(reference)] as const),
      )
      for (const [specifier, file] of files) imports[specifier] = base + file
      this.emitFile({ type: 'asset', fileName: 'preloads.json', source: preloadsOf(bundle, files) })
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html) =>
        html.replace(
          '<script',
          `<script type="importmap">${JSON.stringify({ imports })}</script>\n    <script`,
        ),
    },
  }
}
