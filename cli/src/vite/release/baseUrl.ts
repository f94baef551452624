import { posix } from 'node:path'
import MagicString from 'magic-string'
import type { Plugin } from 'vite'

const MARK = '__PORTICO_BASE_URL__'

const fillIn = (): Plugin => ({
  name: 'portico:base-url',
  renderChunk(code, { fileName }, { format }) {
    if (!code.includes(MARK)) return null
    const root = `${posix.relative(posix.dirname(fileName), '.') || '.'}/`
    const own = format === 'es' ? 'import.meta.url' : 'self.location.href'
    // A path, as in development, unless the app is hosted elsewhere.
    const url = `new URL('${root}',${own}).href.replace(self.location.origin+'/','/')`
    const result = new MagicString(code).replaceAll(MARK, url)
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) }
  },
})

/**
 * Makes `import.meta.env.BASE_URL` the release's folder, which only the running code can know.
 * Vite's own `./` would be taken as relative to the portal's page.
 */
export function baseUrl(): Plugin {
  return {
    ...fillIn(),
    apply: 'build',
    config: () => ({
      define: { 'import.meta.env.BASE_URL': MARK },
      worker: { plugins: () => [fillIn()] },
    }),
  }
}
