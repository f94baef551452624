import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createDepot } from '../../../apps/depot/service/createDepot.ts'
import { createData } from '../../../apps/depot/service/data.ts'
import { root } from '../../../program/launch/places.js'
import { archiveOf } from '../../../server/src/apps/releases/fixtures/archiveOf.ts'
import { startProvider } from '../../../server/src/auth/providers/oidc/fixtures/startProvider.ts'
import { PASSWORD } from '../organisation.ts'

/** Redirects to it are followed by hand, so nothing needs to listen there. */
const PUBLIC_URL = 'http://127.0.0.1:1'

export const hostOf = (app: string): string => `${app}.localhost:1`

function filesOf(name: string, version: string): Record<string, string> {
  const title = { en: name }
  const flags = { hidden: false, keepAlive: false, bare: false }
  const pages = [{ key: 'home', title, path: `/${name}/home`, order: 0, actions: [], ...flags }]
  const declared = {
    directories: [],
    pages,
    widgets: [],
    openPages: [{ path: `/${name}/home`, calls: [] }],
  }
  const manifest = { protocol: 1, name, version, entry: 'index.js', title, ...declared }
  return { 'portico.json': JSON.stringify(manifest), 'index.js': 'export default {}' }
}

/** A release of an app with one page. */
export function releaseOf(name: string, version: string): Buffer {
  const files = Object.entries(filesOf(name, version))
  return archiveOf(files.map(([path, content]) => ({ path, content })))
}

/** All that a portal calls: a provider of sign-in, a company's back end and a team's service. */
export async function startSurroundings() {
  const provider = await startProvider(PUBLIC_URL)
  const depot = await createDepot({ ...createData(PASSWORD), hasCaptcha: false })
  // It hosts any app under /<name>/<version>/, and answers other calls with their identity token.
  const service = createServer(({ url = '', headers }, response) => {
    const [, name = '', version = '', file = ''] = url.split('/')
    response.setHeader('content-type', 'text/javascript')
    response.setHeader('access-control-allow-origin', PUBLIC_URL)
    response.end(filesOf(name, version)[file] ?? headers.authorization)
  })
  await once(service.listen(0, '127.0.0.1'), 'listening')

  return {
    serviceUrl: `http://127.0.0.1:${(service.address() as AddressInfo).port}`,
    env: {
      ...provider.settings,
      PORTICO_APP_URL: `http://${hostOf('{app}')}`,
      PORTICO_BRAND_LOGO: join(root, 'docs', 'architecture.svg'),
      PORTICO_BACKEND: 'ruoyi',
      PORTICO_BACKEND_URL: await depot.listen({ host: '127.0.0.1', port: 0 }),
      PORTICO_BACKEND_APP: 'old',
    },
    async close() {
      provider.close()
      service.close().closeAllConnections()
      await depot.close()
    },
  }
}
