import type { Manifest } from '@portico/shared/contract'
import { isCSSRequest, runnerImport, type Plugin, type ResolvedConfig } from 'vite'
import { ELEMENT_PLUS_STYLE } from '../libraries/elementPlus.ts'
import { withoutSetup } from './withoutSetup.ts'

/** The part of `defineApp`'s result that a build needs. */
export interface DeclaredApp {
  manifest: Omit<Manifest, 'version' | 'entry'>
  codes: readonly string[]
  dialect?: string | undefined
  /** False for an app on `@portico/shared/core`, which need not have Vue's libraries installed. */
  isVue: boolean
  /** What the app's version of `@portico/shared` exports. */
  sharedNames: string[]
}

export interface Evaluation {
  app: DeclaredApp
  /** The files that the entry imports, directly or not. */
  dependencies: string[]
}

const STUB = '\0portico:stub'

/** Most other plugins do not run here, so their virtual modules are stubbed too. */
const BROWSER_ONLY = /\.vue($|\?)|^virtual:|^~icons\//

const stubs: Plugin = {
  name: 'portico:stubs',
  enforce: 'pre',
  resolveId: (id) => (id === STUB || BROWSER_ONLY.test(id) || isCSSRequest(id) ? STUB : null),
  load: (id) => (id === STUB ? 'export default {}' : null),
}

/** Node takes a second longer over Element Plus's usual entry, which has a thousand files behind it. */
const elementPlusInOneFile: Plugin = {
  name: 'portico:element-plus-in-one-file',
  transform: (code) =>
    code.replace(/^import [^'"]+['"]element-plus(?=['"])/gm, '$&/dist/index.full.mjs'),
}

function forNode(entry: string): Plugin {
  const shared = `
    import * as __entry from ${JSON.stringify(entry)}
    export const __shared = __entry.default?.elementPlus !== false && (await import('@portico/shared'))`
  return {
    name: 'portico:entry-for-node',
    transform: (code, id) => (id === entry ? withoutSetup(code) + shared : null),
  }
}

/** Of the app's own plugins, the one without which its scripts lack their imports. */
async function autoImporters({ plugins }: ResolvedConfig): Promise<Plugin[]> {
  const found = plugins.filter(({ name }) => name === 'unplugin-auto-import')
  // It finds the exports of its `dirs` in this hook, for which it needs no context.
  for (const { buildStart } of found) await (buildStart as () => Promise<void>)()
  return found.map(({ name, enforce, transform }) => ({ name, enforce, transform }))
}

function isDeclaredApp(value: unknown): value is DeclaredApp {
  return typeof value === 'object' && value !== null && 'manifest' in value && 'codes' in value
}

/** Runs the entry in Node, which reads any definition right, however the app computes it. */
export async function evaluateEntry(entry: string, config: ResolvedConfig): Promise<Evaluation> {
  const env = Object.entries(config.env).map(([name, value]) => [
    `import.meta.env.${name}`,
    JSON.stringify(value),
  ])
  const { module, dependencies } = await runnerImport<{
    default?: unknown
    __shared: object | false
  }>(entry, {
    root: config.root,
    mode: config.mode,
    logLevel: 'silent',
    define: { ...Object.fromEntries(env), ...config.define, 'import.meta.env.BASE_URL': '"/"' },
    resolve: {
      // Only an alias keeps a package's file from going straight to Node, which cannot load styles.
      alias: [{ find: ELEMENT_PLUS_STYLE, replacement: STUB }, ...config.resolve.alias],
      extensions: config.resolve.extensions,
      tsconfigPaths: config.resolve.tsconfigPaths,
    },
    environments: { inline: { resolve: { noExternal: ['@portico/shared'] } } },
    plugins: [stubs, forNode(entry), elementPlusInOneFile, ...(await autoImporters(config))],
  }).catch((cause: unknown) => {
    throw new Error(
      `Could not run ${entry} in Node to read the app's manifest: ${String(cause)}\n` +
        "Code that needs a browser belongs in a page, or behind `setup: () => import('./setup.ts')`.",
      { cause },
    )
  })

  if (!isDeclaredApp(module.default)) {
    throw new Error(`The default export of ${entry} must be the result of defineApp().`)
  }
  const { manifest, codes, dialect } = module.default
  const [isVue, sharedNames] = [module.__shared !== false, Object.keys(module.__shared)]
  return { app: { manifest, codes, dialect, isVue, sharedNames }, dependencies }
}
