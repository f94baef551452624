import type { Server } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Manifest } from '@portico/shared/contract'
import type { Plugin } from 'vite'

/** Where the app's sources are served. Neither the shell nor any app has a path here. */
export const BASE = '/_/dev/'

export const ALONE_ENTRY = 'portico-alone.js'

const aloneEntry = (name: () => string, props: object, isolated: boolean): Plugin => ({
  name: 'portico:alone',
  resolveId: (id) => (id === `/${ALONE_ENTRY}` ? `\0${ALONE_ENTRY}` : null),
  load: (id) =>
    id === `\0${ALONE_ENTRY}`
      ? `import { importOwned, runAlone } from '@portico/shared/internal/standalone'
         const entry = location.origin + '${BASE}index.js'
         const { default: app } = await importOwned('${name()}@dev', entry, () => import('/index.js'))
         runAlone(app, 'portico-dev-' + app.manifest.name, ${JSON.stringify(props)}, ${isolated})`
      : null,
})

/** Starts the app's own Vite, with its own configuration, behind `front`. */
export async function startVite(
  root: string,
  front: Server,
  { quiet = false, props = {}, isolated = false },
) {
  const { createServer, loadEnv } = await importVite(root)
  const vite = await createServer({
    root,
    base: BASE,
    clearScreen: false,
    logLevel: quiet ? 'warn' : 'info',
    plugins: [aloneEntry(() => manifest().name, props, isolated)],
    server: { middlewareMode: true, ws: { server: front } },
  })

  /** Looks for the plugin each time, as Vite restarts with new ones when its configuration changes. */
  function manifest(): Manifest {
    const plugin = vite.config.plugins.find(({ name }) => name === 'portico:serve')
    if (!plugin) throw new Error(`The Vite configuration in ${root} lacks the portico() plugin.`)
    return plugin.api.manifest()
  }
  return { vite, manifest, settings: loadEnv(vite.config.mode, vite.config.envDir, 'PORTICO_') }
}

function importVite(root: string): Promise<typeof import('vite')> {
  try {
    return import(pathToFileURL(createRequire(join(root, 'package.json')).resolve('vite')).href)
  } catch (cause) {
    throw new Error(`${root} has no Vite. Run this in an app, after \`npm install\`.`, { cause })
  }
}
