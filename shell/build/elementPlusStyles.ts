import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { COMPONENTS_FOLDER } from './elementPlusGroups.ts'

const SHEET = 'element-plus/theme-chalk/'
const VIRTUAL = '\0portico-styles:'
const COMPONENT_INDEX = /element-plus\/es\/components\/([\w-]+)\/index\.mjs$/
const ADD_STYLES = join(import.meta.dirname, '../src/styles/elementStyles.ts')

/** The parts of a component whose names do not begin with its own. */
const OTHER_PARTS: Record<string, string[]> = {
  container: ['aside', 'footer', 'header', 'main'],
  menu: ['sub-menu'],
  steps: ['step'],
  tabs: ['tab-pane'],
}

/** A part such as `table-column` has a folder for its styles, while its code is its component's. */
export function styleFoldersOf(component: string): string[] {
  const has = (folder: string, file: string): boolean =>
    existsSync(join(COMPONENTS_FOLDER, folder, file))
  const parts = readdirSync(COMPONENTS_FOLDER).filter(
    (name) => name.startsWith(`${component}-`) && !has(name, 'index.mjs'),
  )
  const folders = [component, ...parts, ...(OTHER_PARTS[component] ?? [])]
  return folders.filter((folder) => has(folder, 'style/css.mjs'))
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
