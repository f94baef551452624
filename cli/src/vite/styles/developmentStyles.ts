import { isCSSRequest, type EnvironmentModuleNode, type Plugin } from 'vite'
import type { AppSource } from '../app/readApp.ts'
import { collectAnimations, noAnimations } from './animations.ts'
import { parseSheet, scopeSheet } from './scopeStyles.ts'

/** Imports that give the app a string or a URL, and put nothing on the page. */
const NOT_APPLIED = /[?&](inline|raw|url)\b/

/**
 * When a sheet changes, Vite gives new URLs to the scripts above it, and what loads later would run
 * a second copy of them, such as an `app.ts` that is not mounted. It spares those that accept it.
 */
function spareImporters(sheet: EnvironmentModuleNode | undefined): void {
  if (!sheet?.isSelfAccepting) return
  for (const importer of sheet.importers) {
    if (!isCSSRequest(importer.url)) importer.acceptedHmrDeps.add(sheet)
  }
}

/** Scopes each sheet as it is served: after Vue and any preprocessor, before it becomes a module. */
export function developmentStyles(source: AppSource): Plugin {
  const animations = noAnimations()
  const served = new Map<string, string>()

  return {
    name: 'portico:development-styles',
    apply: 'serve',

    // With Tailwind, a change to any source is one to a sheet.
    hotUpdate() {
      for (const id of served.keys()) spareImporters(this.environment.moduleGraph.getModuleById(id))
    },

    transform(css, id) {
      if (!isCSSRequest(id) || NOT_APPLIED.test(id) || this.environment.mode !== 'dev') return null
      const sheet = parseSheet(css, id)
      const added = collectAnimations(sheet, animations)

      // Sheets come in any order, so one that was served earlier may use these keyframes.
      for (const [otherId, other] of served) {
        if (otherId === id || !added.some((name) => other.includes(name))) continue
        const module = this.environment.moduleGraph.getModuleById(otherId)
        spareImporters(module)
        if (module) void this.environment.reloadModule(module)
      }
      served.set(id, css)

      return { code: scopeSheet(sheet, { app: source.get().manifest.name }, animations), map: null }
    },
  }
}
