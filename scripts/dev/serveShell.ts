import { mkdir, readFile, writeFile } from 'node:fs/promises'
import type { Server } from 'node:http'
import { join } from 'node:path'
import { createServer, type ViteDevServer } from 'vite'
import { root } from '../../program/launch/places.js'
import { bundleScript } from '../../shell/build/olderBrowsers.ts'
import { SHELL } from '../build/buildChanged.ts'

/** Only the build puts each component's CSS beside its code. */
const STYLES = `<script type="module">
  import { loadAllElementStyles } from '/_/src/styles/elementStyles.ts'
  loadAllElementStyles()
</script>`

interface ServedShell {
  vite: ViteDevServer
  /** Writes what the server sends on apps' origins, which loads from Vite, and names its folder. */
  writeBuild(): Promise<string>
}

/** Serves the shell from source at every page's URL. */
export async function serveShell(front: Server, dataDir: string): Promise<ServedShell> {
  const inShell = (path: string): string => join(root, SHELL, path)
  const vite = await createServer({
    root: inShell(''),
    appType: 'custom',
    logLevel: 'warn',
    server: { middlewareMode: true, ws: { server: front } },
  })
  const pageOf = async (file: string): Promise<string> =>
    vite.transformIndexHtml(`/${file}`, await readFile(inShell(file), 'utf8'))

  vite.middlewares.use(async (request, response, next) => {
    if (!request.headers.accept?.includes('text/html')) return next()
    response.setHeader('content-type', 'text/html').end((await pageOf('index.html')) + STYLES)
  })

  async function writeBuild(): Promise<string> {
    const folder = join(dataDir, 'shell')
    await mkdir(folder, { recursive: true })
    for (const file of ['index.html', 'frame.html']) {
      await writeFile(join(folder, file), await pageOf(file))
    }
    const bridge = await bundleScript(inShell('src/frame/site/bridge.ts'))
    await writeFile(join(folder, 'bridge.js'), bridge)
    return folder
  }

  return { vite, writeBuild }
}
