import type { Rolldown } from 'vite'

const PATCHES: { file: string; from: string; to: string }[] = [
  // Under a policy without `unsafe-eval`, these three throw or report a violation.
  { file: '/qiankun/es/utils.js', from: "new Function('return this')()", to: 'globalThis' },
  { file: '/qiankun/es/utils.js', from: "new Function('return document')()", to: 'document' },
  { file: '/qiankun/es/utils.js', from: "new Function('const { a } = { a: 1 }')();", to: '' },
  // single-spa warns after 5 s that nobody started it. Started, it would run every guard twice.
  { file: '/esm/single-spa.min.js', from: 'xt||console.warn(s(1,!1))', to: '' },
]

/** Patches qiankun and single-spa, and fails the build when an update has moved what it patches. */
export function patchQiankun(): Rolldown.Plugin {
  return {
    name: 'portico:patch-qiankun',
    transform: {
      filter: { id: /qiankun|single-spa/ },
      handler(code, id) {
        const patches = PATCHES.filter(({ file }) => id.endsWith(file))
        if (patches.length === 0) return null
        for (const { from, to } of patches) {
          if (!code.includes(from)) this.error(`${id} no longer contains ${from}`)
          code = code.replace(from, to)
        }
        return { code, map: null }
      },
    },
  }
}
