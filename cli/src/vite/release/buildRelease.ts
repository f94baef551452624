import { existsSync } from 'node:fs'
import { MANIFEST_FILE, PRELOADS_FILE } from '@portico/shared/contract'
import type { Plugin, ResolvedConfig, Rolldown } from 'vite'
import { readFiles, type Files } from '../../builds/readFiles.ts'
import { checkVersion, versionOf } from '../../builds/version.ts'
import { ENTRY_FILE, entryCode, manifestOf } from '../app/entryFile.ts'
import type { AppSource } from '../app/readApp.ts'
import { scopeSheets } from '../styles/scopeStyles.ts'
import { exportStyles } from './exportStyles.ts'
import { preloadsOf } from './preloadsOf.ts'
import { requirementsOf } from './requirementsOf.ts'

const ENTRY_ID = '\0portico:entry'

/** The oldest browsers that the shell runs in. Vite's own default rises with its releases. */
export const TARGET = ['chrome109', 'safari16.4', 'firefox121']

function filesOf(bundle: Rolldown.OutputBundle): Files {
  return new Map(
    Object.entries(bundle).map(([name, file]) => [
      name,
      file.type === 'chunk' ? file.code : file.source,
    ]),
  )
}

/** Vite copies these into the output without showing them to plugins. */
async function publicFiles({ publicDir, build }: ResolvedConfig): Promise<Files> {
  return build.copyPublicDir && existsSync(publicDir) ? readFiles(publicDir) : new Map()
}

/** Shapes the output into a release: an entry module, scoped styles and a manifest. */
export function buildRelease(
  source: AppSource,
  givenVersion: string | undefined,
  bundlesLibraries: boolean,
): Plugin {
  let config: ResolvedConfig

  /** The files whose content depends on the version. */
  function stamp(files: Files, version: string): Map<string, string> {
    const sheets = [...files]
      .filter(([name]) => name.endsWith('.css'))
      .map(([name, content]) => [name, Buffer.from(content).toString()] as const)
    const scoped = scopeSheets(new Map(sheets), { app: source.get().manifest.name, version })
    const requires =
      source.get().isVue && !bundlesLibraries ? requirementsOf(config.root) : undefined
    const manifest = { ...manifestOf(source, version), requires }
    return scoped.set(MANIFEST_FILE, `${JSON.stringify(manifest, null, 2)}\n`)
  }

  return {
    name: 'portico:release',
    apply: 'build',
    enforce: 'pre',

    config: ({ build }) => ({
      base: './',
      build: {
        // Vite would join two lists.
        target: build?.target === undefined ? TARGET : undefined,
        cssCodeSplit: true,
        // A font as a data: URL would be refused by the policy of a 0.1.0 portal.
        assetsInlineLimit: build?.assetsInlineLimit ?? 0,
        modulePreload: { polyfill: false },
        rolldownOptions: {
          input: { index: ENTRY_ID },
          // Reading the manifest is most of a small app's build, which is no fault of the app.
          checks: { bundlerTimings: false },
          preserveEntrySignatures: 'strict',
          output: { format: 'es', entryFileNames: ENTRY_FILE },
        },
      },
    }),

    configResolved(resolved) {
      config = resolved
      if (givenVersion !== undefined) checkVersion(givenVersion)
    },

    resolveId: (id) => (id === ENTRY_ID ? id : null),
    load: (id) => (id === ENTRY_ID ? entryCode(source) : null),

    generateBundle: {
      // Vite's own plugins still change code and styles in this hook.
      order: 'post',
      async handler(_options, bundle) {
        exportStyles(bundle)
        const files = filesOf(bundle)
        const preloads = JSON.stringify(preloadsOf(bundle, source.get().manifest.pages))
        this.emitFile({ type: 'asset', fileName: PRELOADS_FILE, source: preloads })
        // The version is part of the output, so the hash is of the output under a blank version.
        const all = new Map([...(await publicFiles(config)), ...files, ...stamp(files, '')])
        const version = givenVersion ?? (await versionOf(all, config.root))

        for (const [fileName, content] of stamp(files, version)) {
          const file = bundle[fileName]
          if (file?.type === 'asset') file.source = content
          else this.emitFile({ type: 'asset', fileName, source: content })
        }
      },
    },
  }
}
