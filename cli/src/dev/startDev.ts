import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Duplex } from 'node:stream'
import { acceptWebSockets } from '@portico/shared/gateway'
import type { ViteDevServer } from 'vite'
import { alone } from './alone.ts'
import { explainPublicPath } from './explainPublicPath.ts'
import { takeReport } from './explainRefusals.ts'
import { inPortal } from './inPortal.ts'
import { appAt, openLocalOrigins } from './localOrigins.ts'
import { openIssuer } from './openIssuer.ts'
import { ownService } from './ownService.ts'
import { POLICY, policyAlone, REPORT_PATH, SOURCE_POLICY } from './policies.ts'
import { sendProblem } from './replies.ts'
import { BASE, startVite } from './startVite.ts'
import { createWarn } from './warnings.ts'

export interface DevOptions {
  root: string
  port: number
  portal?: string
  api?: string
  /** In place of those that an admin has set. */
  props?: Record<string, unknown>
  /** Alone, with no policy, as on an origin of its own. A portal knows by itself. */
  isolated?: boolean
  /** Keeps Vite's news off stdout. */
  quiet?: boolean
}

export interface DevServer {
  url: string
  app: string
  close(): Promise<void>
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** One port for the app's sources, its service and all that surrounds it. */
export async function startDev(options: DevOptions): Promise<DevServer> {
  const { root, port, portal, api, props, isolated } = options
  const front = createServer()
  acceptWebSockets(front, ({ url }) => !url?.startsWith(BASE))
  // Closing the server leaves WebSockets open.
  const sockets = new Set<Duplex>()
  front.on('upgrade', (_, socket) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  )
  await once(front.listen(port, '127.0.0.1'), 'listening').catch((cause) => {
    throw new Error(`Cannot listen on port ${port} (${cause.code}). Choose another with --port.`)
  })
  const url = `http://127.0.0.1:${(front.address() as AddressInfo).port}`
  let started: ViteDevServer | undefined
  // A tab that was left open pings until Vite answers, and would wait for ever on one that came early.
  front.on('upgrade', ({ url }, socket) => !started && url?.startsWith(BASE) && socket.destroy())

  async function prepare(): Promise<{ app: string; handle: Handler }> {
    const { vite, manifest, settings } = await startVite(root, front, options)
    started = vite
    const { cacheDir } = vite.config
    const surroundings = portal
      ? inPortal(portal, manifest, openLocalOrigins(url, portal, cacheDir), props)
      : alone(vite, manifest, isolated ? undefined : policyAlone(settings))
    const warn = createWarn(vite)
    // Vite serves no file whose name ends in .pem.
    const keyFile = join(cacheDir, 'portico-key.pem')
    const service = api && ownService(api, await openIssuer(url, keyFile), manifest, surroundings)

    /** A moved page's uploads and images use the old front end's API path, which its `.env` has. */
    function throughGateway(url: string): string {
      const apiPath: string | undefined = vite.config.env['VITE_APP_BASE_API']
      const isCall = apiPath && url.startsWith(`${apiPath}/`) && !url.startsWith('/api/apps/')
      return isCall ? `/api/apps/${manifest().name}${url.slice(apiPath.length)}` : url
    }

    const handle: Handler = async (request, response) => {
      const app = portal && appAt(request)
      if (app && app !== manifest().name) return surroundings.handle(request, response)
      // A foreign name that resolves to this machine must not reach a portal or a service through it.
      if (!app && !/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
        return sendProblem(response, 403, `Open ${url} instead.`)
      }
      if (request.url === REPORT_PATH) return takeReport(request, response, warn)
      if (request.url?.startsWith(BASE)) {
        if (!app && !isolated) response.setHeader(POLICY, SOURCE_POLICY)
        return vite.middlewares(request, response)
      }
      const wayOut = await explainPublicPath(request.url ?? '/', vite.config.publicDir)
      if (wayOut) {
        warn(wayOut)
        return sendProblem(response, 404, wayOut)
      }
      if (manifest().backend) request.url = throughGateway(request.url ?? '/')
      if (service && (await service(request, response))) return
      await surroundings.handle(request, response)
    }
    return { app: manifest().name, handle }
  }

  async function close(): Promise<void> {
    front.close().closeAllConnections()
    for (const socket of sockets) socket.destroy()
    await started?.close()
  }

  // A tab that was left open asks as soon as the port answers, which is before Vite is ready.
  const ready = prepare()
  front.on('request', (request, response) => {
    ready
      .then(({ handle }) => handle(request, response))
      .catch((error: Error) => sendProblem(response, 502, error.message))
  })

  try {
    return { url, app: (await ready).app, close }
  } catch (error) {
    await close()
    throw error
  }
}
