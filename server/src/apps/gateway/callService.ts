import http, { type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http'
import https from 'node:https'
import { framingOf, isWebSocket, onReply, toService, UPGRADE } from '@portico/shared/gateway'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { checkBody } from './methodOverrides.ts'
import type { OpenCall } from './openCalls.ts'
import { faultOf, type Target } from './targetOf.ts'

/** How long an upload, a download or a stream may go without a byte in either direction. */
const SILENCE_MS = 300_000

type Agents = Record<'http' | 'https', http.Agent>

/** With no limit on connections, so that no call waits for another's. */
export function createAgents(app: FastifyInstance): Agents {
  // Idle ones end before the 5 s after which many servers close theirs, perhaps as a call goes out.
  const options = { keepAlive: true, timeout: 4000 }
  const agents = { http: new http.Agent(options), https: new https.Agent(options) }
  app.addHook('onClose', async () => Object.values(agents).forEach((agent) => agent.destroy()))
  return agents
}

/** Streams a call to its service, and resolves once the reply begins. `own` says who is calling. */
export async function callService(
  request: FastifyRequest,
  target: Target,
  { signal }: OpenCall,
  agents: Agents,
  own: OutgoingHttpHeaders,
): Promise<IncomingMessage> {
  const { app, base, path, timeoutMs, requireMethod } = target
  signal.throwIfAborted()

  const { raw: incoming, method } = request
  const framing = framingOf(request)
  const service = new URL(base)
  const scheme = service.protocol === 'https:' ? 'https' : 'http'
  const outgoing = { http, https }[scheme].request(service, {
    agent: agents[scheme],
    method,
    path: service.pathname.replace(/\/$/, '') + path,
    headers: {
      ...toService(request.headers),
      ...framing,
      ...(isWebSocket(incoming) && UPGRADE),
      ...own,
      'x-forwarded-for': request.ip,
    },
    timeout: Math.max(SILENCE_MS, timeoutMs),
  })
  if (target.backend) {
    // The portal has checked it, and a back end knows only the old front end's.
    outgoing.removeHeader('origin')
    // No secret could be found in a compressed message.
    outgoing.removeHeader('sec-websocket-extensions')
  }

  return new Promise((resolve, reject) => {
    let hasEnded = false
    function end(reason: unknown): void {
      hasEnded = true
      clearTimeout(deadline)
      reject(reason)
      outgoing.destroy()
      // A browser reads no answer until it has sent all of its upload.
      incoming.unpipe().resume()
    }

    const deadline = setTimeout(() => {
      if (framing && waitsForCaller(incoming, outgoing)) deadline.refresh()
      else end(faultOf(target, 'slow'))
    }, timeoutMs)
    signal.addEventListener('abort', () => end(signal.reason))
    outgoing.on('timeout', () => end(new Refusal(408, message('gateway.stalled'))))
    outgoing.on('error', (error: NodeJS.ErrnoException) => {
      if (hasEnded) return
      request.log.warn(error, `A call to the service of ${app} failed.`)
      end(faultOf(target, error.code?.startsWith('HPE_') ? 'broken' : 'unreachable'))
    })
    onReply(outgoing, (answer) => {
      clearTimeout(deadline)
      outgoing.on('error', (error) => answer.destroy(error))
      resolve(answer)
    })

    if (!framing) return void outgoing.end()
    const type = request.headers['content-type'] ?? ''
    const check = method === 'POST' && requireMethod && checkBody(type, requireMethod)
    const body = check ? incoming.pipe(check.on('error', end)) : incoming
    body.pipe(outgoing)
    incoming.on('data', () => deadline.refresh())
  })
}

/** The time that a slow upload takes is not the service's. */
function waitsForCaller(incoming: IncomingMessage, outgoing: ClientRequest): boolean {
  return !incoming.complete && !outgoing.writableNeedDrain && !outgoing.socket?.connecting
}
