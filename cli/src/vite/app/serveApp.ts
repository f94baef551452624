import { MANIFEST_FILE } from '@portico/shared/contract'
import type { Plugin } from 'vite'
import { ENTRY_FILE, entryCode, manifestOf } from './entryFile.ts'
import type { AppSource } from './readApp.ts'

const ENTRY_ID = '\0portico:development-entry'

/** By this, `portico dev` tells the browser's console what cannot work in the portal. */
export const WARNING_EVENT = 'portico:warning'

/** Vite's scan stops at a package that it leaves alone, and reloads the page for each late find. */
const SHARED_IMPORTS = [
  ...['axios', 'pinia', 'vue-i18n', 'vue-router'],
  ...['en', 'zh-cn'].map((language) => `element-plus/es/locale/lang/${language}`),
]

/** Serves `index.js` and `portico.json` under the base, as a release has them. */
export function serveApp(source: AppSource): Plugin {
  const manifest = () => manifestOf(source, 'dev')

  return {
    name: 'portico:serve',
    apply: 'serve',
    enforce: 'pre',

    // For `portico dev`.
    api: { manifest },

    config: () => ({
      appType: 'custom',
      // These plugins must see the shared package's imports and styles, in a browser and in a test.
      optimizeDeps: { exclude: ['@portico/shared'], include: SHARED_IMPORTS },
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
      return `import '/@vite/client'\n${entryCode(source)}export const styles = []\n${explain}\n`
    },
  }
}
