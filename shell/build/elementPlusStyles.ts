import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { COMPONENTS_FOLDER } from './elementPlusGroups.ts'

const SHEET = 'element-plus/theme-chalk/'
const VIRTUAL = '\0portico-styles:'
const COMPONENT_INDEX = /element-plus\/es\/components\/([\w-]+)\/index\.mjs$/
const ADD_STYLES = join(import.meta.dirname, '../src/styles/elementStyles.ts')

/** Parts such as `table-column` have a folder for their styles, while their code is their parent's. */
const PARENTS: Record<string, string> = { step: 'steps', 'sub-menu': 'menu', 'tab-pane': 'tabs' }

export function styleFoldersOf(component: string): string[] {
  const has = (folder: string, file: string): boolean =>
    existsSync(join(COMPONENTS_FOLDER, folder, file))
  const parts = readdirSync(COMPONENTS_FOLDER).filter(
    (name) =>
      (name.startsWith(`${component}-`) || PARENTS[name] === component) && !has(name, 'index.mjs'),
  )
  return [component, ...parts].filter((folder) => has(folder, 'style/css.mjs'))
}

/**
 * Puts each component's CSS into the chunk with its code. Apps reach components through the import
 * map, which can bring no stylesheet along, and one sheet for all is three times what a list needs.
 */
export function elementPlusStyles(): Plugin {
  return {
    name: 'portico:element-plus-styles',
    apply: 'build',
    enforce: 'pre',

    transform: {
      filter: { id: COMPONENT_INDEX },
      handler(code, id) {
        const folders = styleFoldersOf(COMPONENT_INDEX.exec(id)?.[1] ?? '')
        const imports = folders.map((folder) => `import '../${folder}/style/css.mjs'`)
        return { code: [code, ...imports].join('\n'), map: null }
      },
    },

    resolveId: {
      filter: { id: /^element-plus\/theme-chalk\/[\w-]+\.css$/ },
      handler: (id) => VIRTUAL + id.slice(SHEET.length, -'.css'.length),
    },

    load: {
      filter: { id: /portico-styles:/ },
      handler(id) {
        const file = join(COMPONENTS_FOLDER, '../../theme-chalk', `${id.slice(VIRTUAL.length)}.css`)
        const css = JSON.stringify(readFileSync(file, 'utf8'))
        return `import { addElementStyles } from ${JSON.stringify(ADD_STYLES)}\naddElementStyles(${css})`
      },
    },
  }
}
