import type { Plugin } from 'vite'
import type { DeclaredApp } from '../app/evaluateEntry.ts'
import type { AppSource } from '../app/readApp.ts'

export const SHARED = '@portico/shared'

const BOUND_ID = '\0portico:shared'
const CHECKS = [
  'can',
  'canAny',
  'checkPermi',
  'hasRole',
  'hasAnyRole',
  'checkRole',
  'usePermissions',
]

export function isForRuoyi({ dialect, manifest }: DeclaredApp): boolean {
  return dialect === 'ruoyi' && manifest.backend === true
}

/** It names each export and marks each call as pure, so that a build keeps only what the app uses. */
function boundModule(app: DeclaredApp): string {
  const own = isForRuoyi(app) ? [...CHECKS, 'defineApp'] : CHECKS
  const forAll = `
    import { checksFor } from '${SHARED}'
    export { ${app.sharedNames.filter((name) => !own.includes(name))} } from '${SHARED}'
    const checks = /* @__PURE__ */ checksFor('${app.manifest.name}')
    export const ${CHECKS.map((name) => `${name} = /* @__PURE__ */ (() => checks.${name})()`)}`
  const forRuoyi = `
    import { defineApp as define, usePage } from '${SHARED}'
    import { createRuoyi } from '${SHARED}/internal/ruoyi'
    export const ruoyi = createRuoyi({ defineApp: define, usePage, checks })
    export const { defineApp } = ruoyi`
  return isForRuoyi(app) ? forAll + forRuoyi : forAll
}

/**
 * All apps in a page share one `@portico/shared`, where a bare function cannot know who calls it. So
 * an app imports that package by way of a module that binds the checks to its name.
 */
export function bindShared(source: AppSource): Plugin {
  return {
    name: 'portico:bind-shared',
    enforce: 'pre',
    resolveId: {
      // Before a build leaves the package to the shell.
      order: 'pre',
      filter: { id: new RegExp(`^${SHARED}$`) },
      handler: (_id, importer) => (importer === BOUND_ID ? null : BOUND_ID),
    },
    load: (id) => (id === BOUND_ID ? boundModule(source.get()) : null),
  }
}
