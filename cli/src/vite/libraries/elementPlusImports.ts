import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { ELEMENT_PLUS, findElementPlus, readComponentFolders } from './elementPlus.ts'
import { MESSAGE_BOX_ID } from './messageBox.ts'
import { rewriteImports } from './rewriteImports.ts'
import { runLast } from './runLast.ts'
import { LIBRARIES } from './sharedLibraries.ts'

const NAME = 'portico:element-plus-imports'

export function elementPlusImports({ bundle }: { bundle: boolean }): Plugin {
  let folders: Map<string, string>
  let perComponent: boolean

  return {
    name: NAME,
    // By then TypeScript and templates have become plain JavaScript.
    enforce: 'post',

    config: ({ root = '.' }) => ({
      // A linked package would otherwise bring the copies from its own node_modules.
      resolve: { dedupe: [...LIBRARIES, ELEMENT_PLUS] },
      // Vite's scan for dependencies does not see the imports that are added here.
      optimizeDeps: { include: findElementPlus(resolve(root)) ? ['vue', ELEMENT_PLUS] : ['vue'] },
    }),

    configResolved(config) {
      folders = readComponentFolders(config.root)
      perComponent = config.command === 'build' && !bundle
      // Auto-importers add imports of Element Plus too.
      runLast(NAME, config)
    },

    transform: {
      filter: {
        id: { exclude: /\/node_modules\/(element-plus|\.vite[^/]*)\// },
        code: /["']element-plus|_resolve(Component|Directive)\(/,
      },
      handler(code, id) {
        const result = rewriteImports(code, {
          isComponent: (name) => folders.has(name),
          sourceOf(name) {
            if (name === 'ElMessageBox' && id !== MESSAGE_BOX_ID) return MESSAGE_BOX_ID.slice(1)
            const folder = perComponent && folders.get(name)
            return folder ? `${ELEMENT_PLUS}/${folder}` : ELEMENT_PLUS
          },
        })
        if (!result.hasChanged()) return null
        return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) }
      },
    },
  }
}
