import { esmExternalRequirePlugin, type Plugin } from 'vite'
import { ELEMENT_PLUS, ELEMENT_PLUS_STYLE, readComponentFolders } from './elementPlus.ts'

/** What the shell's import map serves, besides Element Plus. */
export const LIBRARIES = ['vue', 'vue-router', 'pinia', 'axios', 'vue-i18n', '@portico/shared']

const EMPTY_ID = '\0portico:empty'

const SECOND_COPY = /^element-plus\/((es|lib)(\/index(\.m?js)?|\/components(\/.*)?)?$|dist\/index)/

/** The shell has loaded these already, in the portal's theme. */
const shellStyles: Plugin = {
  name: 'portico:shell-styles',
  enforce: 'pre',
  resolveId: { filter: { id: ELEMENT_PLUS_STYLE }, handler: () => EMPTY_ID },
  load: (id) => (id === EMPTY_ID ? 'export {}' : null),
}

function shellElementPlus(): Plugin {
  let mapped: Set<string>

  return {
    name: 'portico:shell-element-plus',
    apply: 'build',
    enforce: 'pre',

    configResolved({ root }) {
      const folders = [...readComponentFolders(root).values()]
      mapped = new Set(folders.map((folder) => `${ELEMENT_PLUS}/${folder}`))
    },

    resolveId(id, importer) {
      if (mapped.has(id)) return { id, external: true, moduleSideEffects: false }
      if (!SECOND_COPY.test(id)) return null
      return this.error(
        `${importer} imports "${id}", which would bundle a second copy of Element Plus's components. ` +
          `Import from "${ELEMENT_PLUS}" instead, or bundle all of it with portico({ bundle: true }).`,
      )
    },
  }
}

/** Leaves to the shell what it loads once for all apps. In development, that is only styles. */
export function sharedLibraries(): Plugin[] {
  // Unlike a plain list of externals, this also serves a CommonJS package that requires Vue.
  const externals = esmExternalRequirePlugin({ external: [...LIBRARIES, ELEMENT_PLUS] })
  return [shellStyles, shellElementPlus(), Object.assign(externals, { apply: 'build' as const })]
}
