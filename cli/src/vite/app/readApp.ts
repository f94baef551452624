import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { normalizePath, type Plugin, type ResolvedConfig } from 'vite'
import { evaluateEntry, type DeclaredApp, type Evaluation } from './evaluateEntry.ts'

/** The app being built, for the other plugins. Both are ready once Vite starts on modules. */
export interface AppSource {
  entry: () => string
  get: () => DeclaredApp
}

/** Reads the app's definition before anything is compiled, and again when its files change. */
export function readApp(entryOption: string): { source: AppSource; plugin: Plugin } {
  let config: ResolvedConfig
  let entry: string
  let evaluation: Evaluation | undefined
  let failed = false

  function get(): DeclaredApp {
    if (!evaluation) throw new Error(`${entry} has not been read yet.`)
    return evaluation.app
  }

  const plugin: Plugin = {
    name: 'portico:read-app',
    enforce: 'pre',

    config: () => ({ optimizeDeps: { entries: [entryOption] } }),

    configResolved(resolved) {
      config = resolved
      entry = normalizePath(resolve(config.root, entryOption))
    },

    buildStart: {
      sequential: true,
      async handler() {
        if (!existsSync(entry)) {
          this.error(`There is no ${entry}. Create it, or name the entry with portico({ entry }).`)
        }
        evaluation = await evaluateEntry(entry, config)
      },
    },

    async hotUpdate({ file }) {
      if (this.environment.name !== 'client') return
      // After a failure, the cure may lie in a file that the last good entry did not import.
      if (!failed && file !== entry && !evaluation?.dependencies.includes(file)) return
      const before = get()
      failed = true
      evaluation = await evaluateEntry(entry, config)
      failed = false
      if (isDeepStrictEqual(before, evaluation.app)) return

      // Templates and styles were compiled for the old codes, dialect and name.
      this.environment.moduleGraph.invalidateAll()
      this.environment.hot.send({ type: 'full-reload' })
      return []
    },
  }

  return { source: { entry: () => entry, get }, plugin }
}
