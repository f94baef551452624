import type { Plugin } from 'vite'

const STAND_IN = '\0portico:fetch-adapter'
const ADAPTERS = /axios[\\/]lib[\\/]adapters[\\/]adapters\.js$/

/** A quarter of axios is its adapter for `fetch`, which only a call that names it ever uses. */
export function lazyFetchAdapter(): Plugin {
  let real = ''

  return {
    name: 'portico:lazy-fetch-adapter',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\/fetch\.js$/ },
      handler(_, importer = '') {
        if (!ADAPTERS.test(importer)) return null
        real = importer.replace(/adapters\.js$/, 'fetch.js')
        return STAND_IN
      },
    },
    load: {
      filter: { id: /portico:fetch-adapter$/ },
      handler: () => `
        const lazy = async (config) => (await import(${JSON.stringify(real)})).getFetch(config)(config)
        export const getFetch = () => lazy
        export const isFetchAdapter = (adapter) => adapter === lazy`,
    },
  }
}
