import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { alone } from './alone.ts'
import { inPortal } from './inPortal.ts'
import { openIssuer } from './openIssuer.ts'
import { ownService } from './ownService.ts'
import { sendProblem } from './replies.ts'
import { BASE, startVite } from './startVite.ts'

export interface DevOptions {
  root: string
  port: number
  portal?: string
  api?: string
  /** Keeps Vite's news off stdout. */
  quiet?: boolean
}

/** One port for the app's sources, its service and all that surrounds it. */
export async function startDev({ root, port, portal, api, quiet }: DevOptions) {
  const front = createServer()
  await once(front.listen(port, '127.0.0.1'), 'listening').catch((cause) => {
    throw new Error(`Cannot listen on port ${port} (${cause.code}). Choose another with --port.`)
  })
  const url = `http://127.0.0.1:${(front.address() as AddressInfo).port}`
  const { vite, manifest } = await startVite(root, front, quiet).catch((error: unknown) => {
    front.close()
    throw error
  })
  const surroundings = portal ? inPortal(portal, manifest) : alone(root, manifest)
  // Vite serves no file whose name ends in .pem.
  const keyFile = join(vite.config.cacheDir, 'portico-key.pem')
  const service = api
    ? ownService(api, await openIssuer(url, keyFile), manifest, surroundings)
    : undefined

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A foreign name that resolves to this machine must not reach a portal or a service through it.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
      return sendProblem(response, 403, `Open ${url} instead.`)
    }
    if (request.url?.startsWith(BASE)) return vite.middlewares(request, response)
    if (await service?.(request, response)) return
    await surroundings.handle(request, response)
  }

  front.on('request', (request, response) => {
    handle(request, response).catch((error: Error) => sendProblem(response, 502, error.message))
  })

  return {
    url,
    app: manifest().name,
    async close() {
      front.close().closeAllConnections()
      await vite.close()
    },
  }
}
