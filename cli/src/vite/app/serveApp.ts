import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { MANIFEST_FILE } from '@portico/shared/contract'
import type { Plugin } from 'vite'
import { ENTRY_FILE, entryCode, manifestOf } from './entryFile.ts'
import type { AppSource } from './readApp.ts'

const ENTRY_ID = '\0portico:development-entry'

/** By this, `portico dev` tells the browser's console what cannot work in the portal. */
export const WARNING_EVENT = 'portico:warning'

/** Vite's scan stops at a package that it leaves alone, and reloads the page for each late find. */
const SHARED_IMPORTS = [
  ...['axios', 'pinia', 'vue-i18n', 'vue-router', 'element-plus/es/version'],
  ...['en', 'zh-cn'].map((language) => `element-plus/es/locale/lang/${language}`),
]

/** React's plugin would put this into an HTML page as an inline script, which the policy refuses. */
const REACT_PREAMBLE = {
  plugin: 'vite:react-virtual-preamble',
  module: '@vitejs/plugin-react/preamble',
}

/** An app in another framework has only some of them. */
function installedIn(root: string, imports: string[]): string[] {
  const require = createRequire(resolve(root, 'package.json'))
  return imports.filter((name) => {
    try {
      return require.resolve(name)
    } catch (error) {
      // One that can only be imported fails in another way.
      return Object(error).code !== 'MODULE_NOT_FOUND'
    }
  })
}

/** Serves `index.js` and `portico.json` under the base, as a release has them. */
export function serveApp(source: AppSource): Plugin {
  const manifest = () => manifestOf(source, 'dev')

  return {
    name: 'portico:serve',
    apply: 'serve',
    enforce: 'pre',

    // For `portico dev`.
    api: { manifest },

    config: ({ root = '.' }) => ({
      appType: 'custom',
      // These plugins must see the shared package's imports and styles, in a browser and in a test.
      optimizeDeps: { exclude: ['@portico/shared'], include: installedIn(root, SHARED_IMPORTS) },
      resolve: { noExternal: ['@portico/shared'] },
    }),

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0]
        if (path !== server.config.base + MANIFEST_FILE) return next()
        response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        response.end(JSON.stringify(manifest()))
      })
    },

    resolveId: (id) => (id.split('?')[0] === `/${ENTRY_FILE}` ? ENTRY_ID : null),

    load(id) {
      if (id !== ENTRY_ID) return null
      const explain = `import.meta.hot?.on('${WARNING_EVENT}', console.warn)`
      const isReact = this.environment.config.plugins.some(
        ({ name }) => name === REACT_PREAMBLE.plugin,
      )
      const preamble = isReact ? `import '${REACT_PREAMBLE.module}'\n` : ''
      return `import '/@vite/client'\n${preamble}${entryCode(source)}export const styles = []\n${explain}\n`
    },
  }
}
