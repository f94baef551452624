import { MANIFEST_FILE } from '@portico/shared/access'
import type { Plugin } from 'vite'
import { ENTRY_FILE, entryCode, manifestJson } from './entryFile.ts'
import type { AppSource } from './readApp.ts'

const ENTRY_ID = '\0portico:development-entry'

/** Serves `index.js` and `portico.json` under the base, as a release has them. */
export function serveApp(source: AppSource): Plugin {
  return {
    name: 'portico:serve',
    apply: 'serve',
    enforce: 'pre',

    config: () => ({ appType: 'custom' }),

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0]
        if (path !== server.config.base + MANIFEST_FILE) return next()
        response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        response.end(manifestJson(source, 'dev'))
      })
    },

    resolveId: (id) => (id.split('?')[0] === `/${ENTRY_FILE}` ? ENTRY_ID : null),

    load(id) {
      if (id !== ENTRY_ID) return null
      return `import '/@vite/client'\n${entryCode(source)}export const styles = []\n`
    },
  }
}
