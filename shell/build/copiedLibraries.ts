import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { elementPlusGroups } from './elementPlusGroups.ts'

const COPY = /\?copy=(\w+)$/
const COMPONENT = /element-plus\/es\/components\/([\w-]+)\//

/**
 * A module lands whole in one chunk, with every export that any other chunk takes from it. So a
 * library that comes as one module would bring the date picker's icons and the tour's positioning
 * to a first table. This gives such users a second copy, and each copy keeps only what is taken.
 */
export function copiedLibraries(): Plugin {
  const { core = [], list = [] } = elementPlusGroups()
  const first = new Set([...core, ...list])

  function copyFor(library: string, importer: string): string | undefined {
    if (COPY.test(importer)) return COPY.exec(importer)?.[1]
    if (library.startsWith('@floating-ui/')) return takesOnlyScale(importer) ? 'scale' : undefined
    const component = COMPONENT.exec(importer)?.[1]
    return component && !first.has(component) ? 'later' : undefined
  }

  return {
    name: 'portico:copied-libraries',
    apply: 'build',
    enforce: 'pre',

    resolveId: {
      filter: { id: /^(@floating-ui\/|@vueuse\/|@element-plus\/icons-vue$)/ },
      async handler(library, importer = '') {
        const copy = copyFor(library, importer)
        if (!copy) return null
        const resolved = await this.resolve(library, importer.replace(COPY, ''))
        return resolved && { ...resolved, id: `${resolved.id}?copy=${copy}` }
      },
    },

    load: {
      filter: { id: COPY },
      // Floating UI exports `getScale` only as a member of an object that holds half the library.
      handler: (id) =>
        readFileSync(id.replace(COPY, ''), 'utf8').replace(
          /^export \{.*, platform, .*\};$/m,
          'const scale = { getScale }; export { scale as platform };',
        ),
    },
  }
}

function takesOnlyScale(file: string): boolean {
  const [, rest] = readFileSync(file, 'utf8').split('import { platform } from "@floating-ui/dom";')
  return rest !== undefined && !/\bplatform\b(?!\.getScale\()/.test(rest)
}
