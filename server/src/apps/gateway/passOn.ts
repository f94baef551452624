import { once } from 'node:events'
import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import type { Duplex } from 'node:stream'
import { isWebSocket, joinSockets, locationFor, toBrowser, UPGRADE } from '@portico/shared/gateway'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { fitToAppOrigin } from './fitToAppOrigin.ts'
import type { OpenCall } from './openCalls.ts'
import { faultOf, type Target } from './targetOf.ts'

/** Sends a service's reply to the caller as it arrives. */
export async function passOn(
  reply: FastifyReply,
  target: Target,
  { signal, markEndless }: OpenCall,
  answer: IncomingMessage,
  filter?: Duplex,
): Promise<void> {
  const { request, raw: response } = reply
  const { statusCode: status = 0 } = answer
  const headers = toBrowser(answer.headers)
  const isSocket = status === 101 && isWebSocket(request.raw)
  const isEventStream = /^text\/event-stream/i.test(answer.headers['content-type'] ?? '')

  try {
    if (answer.headers.location) {
      const { appSessions } = reply.server.services
      headers['location'] = await appSessions.onward(
        request,
        checkedLocation(request, target, answer),
      )
    }
    // Until the headers leave, a reply that breaks off can still become a message.
    if (headers['content-length'] && !answer.complete && !answer.destroyed) {
      await once(answer, 'readable').catch(() => {})
    }
    signal.throwIfAborted()
    if (!isSocket && (status < 200 || status > 599 || (answer.destroyed && !answer.complete))) {
      throw faultOf(target, 'broken')
    }
  } catch (error) {
    answer.socket.destroy()
    throw error
  }

  if (request.appOrigin) fitToAppOrigin(reply, target, headers, answer.headers)
  if (isEventStream) headers['x-accel-buffering'] = 'no'
  const all = { ...reply.getHeaders(), ...headers, ...(isSocket && UPGRADE) }
  // What is left of an upload that the service did not wait for would be taken for a next call.
  if (!request.raw.complete) response.shouldKeepAlive = false
  response.writeHead(status, all as OutgoingHttpHeaders)
  reply.hijack()
  if (isSocket || answer.readableLength === 0) response.flushHeaders()

  signal.addEventListener('abort', () => response.destroy())
  if (isSocket) joinSockets(request.socket, answer.socket, filter)
  else (filter ? answer.pipe(filter) : answer).pipe(response)
  for (const stream of [answer, filter]) stream?.on('error', () => response.destroy())
  if (isSocket || isEventStream) markEndless()
}

function checkedLocation(request: FastifyRequest, target: Target, answer: IncomingMessage): string {
  const location = locationFor(target, answer.headers.location ?? '')
  if (!location) throw faultOf(target, 'broken')

  // The browser would make the same write there, with the user's cookie.
  const url = URL.parse(location)
  const { publicUrl } = request.server.services.settings
  const isPortal = url && (url.host === request.host || url.origin === publicUrl)
  const isOwn = url?.pathname.startsWith(`/api/apps/${target.app}/`)
  if (isPortal && !isOwn && repeatsWrite(request.method, answer.statusCode)) {
    throw new Refusal(502, message('gateway.redirectsWrite', { app: target.app }))
  }
  return location
}

function repeatsWrite(method: string, status = 0): boolean {
  if (method === 'GET' || method === 'HEAD') return false
  return [307, 308, ...(method === 'POST' ? [] : [301, 302])].includes(status)
}
