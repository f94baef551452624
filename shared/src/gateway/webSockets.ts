import { ServerResponse, type ClientRequest, type IncomingMessage, type Server } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'

export const UPGRADE = { connection: 'upgrade', upgrade: 'websocket' }

const handshakes = new WeakSet<IncomingMessage>()

export function isWebSocket(request: IncomingMessage): boolean {
  return handshakes.has(request)
}

/**
 * Makes a WebSocket's handshake a request like any other, so that it meets the same checks.
 * Those that it does not take are left to other listeners.
 */
export function acceptWebSockets(
  server: Server,
  takes: (request: IncomingMessage) => boolean = () => true,
): void {
  // Java's client offers HTTP/2 with each call, and those calls must stay requests with a body.
  Object.assign(server, { shouldUpgradeCallback: asksForWebSocket })

  server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (!takes(request)) return
    socket.on('error', () => socket.destroy()).unshift(head)
    // Or a caller who leaves would go unnoticed.
    socket.allowHalfOpen = false
    const response = new ServerResponse(request)
    response.shouldKeepAlive = false
    try {
      response.assignSocket(socket)
    } catch {
      // The reply to an earlier request on this connection is still under way.
      return void socket.destroy()
    }
    response.once('finish', () => socket.destroySoon())
    handshakes.add(request)
    server.emit('request', request, response)
  })
}

function asksForWebSocket({ method, headers }: IncomingMessage): boolean {
  return method === 'GET' && headers.upgrade?.toLowerCase() === 'websocket'
}

/** Also for the reply that accepts a WebSocket, whose `socket` is then ready to be joined. */
export function onReply(call: ClientRequest, listener: (reply: IncomingMessage) => void): void {
  call.on('response', listener)
  if (!call.hasHeader('upgrade')) return
  call.on('upgrade', (reply, socket, head) => {
    socket.on('error', () => socket.destroy()).unshift(head)
    listener(reply)
  })
}

/** Passes bytes both ways, until either side ends or the service's socket has been silent too long. */
export function joinSockets(caller: Socket, service: Socket, filter?: Duplex): void {
  caller.pipe(service)
  const replies = filter ? service.pipe(filter) : service
  replies.pipe(caller)
  caller.once('close', () => service.destroy())
  service.once('close', () => filter?.end()).once('timeout', () => caller.destroy())
  replies.once('close', () => caller.destroySoon())
}
