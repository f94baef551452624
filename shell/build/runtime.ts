import { readFileSync } from 'node:fs'
import type { Plugin, Rolldown } from 'vite'
import { elementPlusGroups } from './elementPlusGroups.ts'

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

export function runtimeEntries(): RuntimeEntry[] {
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

/** A group also takes what its modules import, unless an earlier group has. */
function chunkGroups(): Rolldown.CodeSplittingGroup[] {
  const inFolders = (parent: string, folders: string[]): RegExp =>
    new RegExp(`/${parent}/(${folders.join('|')})/(?!style/)`.replaceAll('/', '[\\\\/]'))
  const libraries = ['vue', 'vue-router', 'vue-i18n', 'pinia']
  const elements = Object.entries(elementPlusGroups()).map(([group, components]) => ({
    name: `element-${group}`,
    test: inFolders('element-plus/es/components', components),
  }))
  const groups = [
    // With Vite's helper, or the first group with a lazy import would take that to every page.
    {
      name: 'libraries',
      test: new RegExp(
        `${inFolders('node_modules', libraries).source}|axios.index\\.js$|vite/preload-helper`,
      ),
    },
    // Every app needs qiankun, so what it shares with a later group must not land there.
    ...elements.toSpliced(1, 0, { name: 'qiankun-loader', test: /qiankun[\\/]es[\\/]apis/ }),
    // All that the sign-in form needs, which compresses better as one file than as five.
    { name: 'start', test: /shell[\\/]src[\\/](App\.vue|router\.ts|styles[\\/]base\.css)/ },
    // The small parts that the portal's page and a frame both need for an app.
    { name: 'loader', test: /(release[\\/](loadModule|events)|permissions[\\/]checksFor)\.ts/ },
  ]
  return groups.map((group, index) => ({ ...group, priority: groups.length - index }))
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
      build: { rolldownOptions: { output: { codeSplitting: { groups: chunkGroups() } } } },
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
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'runtime.json', source: JSON.stringify(versions()) })
      for (const [{ specifiers }, reference] of references) {
        for (const specifier of specifiers) imports[specifier] = base + this.getFileName(reference)
      }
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
