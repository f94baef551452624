import { lookup } from 'node:dns'
import http, {
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type RequestOptions,
  type ServerResponse,
} from 'node:http'
import https from 'node:https'
import { pipeline } from 'node:stream'
import { isWebSocket, joinSockets, onReply, UPGRADE } from '@portico/shared/gateway'

/** Resolves once the reply begins. `write` sends the body. */
export function call(
  target: URL,
  options: RequestOptions,
  write: (upstream: ClientRequest) => void = (upstream) => upstream.end(),
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const { request: send } = target.protocol === 'https:' ? https : http
    const upstream = send(target, {
      ...options,
      // Browsers know these names by themselves, and many systems do not.
      lookup: (name, ...rest) => lookup(name.replace(/.*\.localhost$/, 'localhost'), ...rest),
    })
    onReply(upstream, resolve)
    upstream.on('error', ({ message, code }: NodeJS.ErrnoException) =>
      reject(new Error(`${target.origin} cannot be reached: ${message || code}.`)),
    )
    write(upstream)
  })
}

/** Streams a request to `target`. */
export function forward(
  request: IncomingMessage,
  response: ServerResponse,
  target: URL,
  { connection, upgrade, ...passed }: IncomingHttpHeaders,
  host = target.host,
): Promise<IncomingMessage> {
  const headers = { ...passed, host, ...(isWebSocket(request) && UPGRADE) }
  return call(target, { method: request.method, headers }, (upstream) => {
    response.once('close', () => response.writableFinished || upstream.destroy())
    request.pipe(upstream)
  })
}

/** Streams a reply back. When either side breaks off, so does the other. */
export function relay(reply: IncomingMessage, response: ServerResponse, headers = reply.headers) {
  const isSocket = reply.statusCode === 101
  response
    .writeHead(reply.statusCode ?? 502, { ...headers, ...(isSocket && UPGRADE) })
    .flushHeaders()
  if (isSocket) joinSockets(response.req.socket, reply.socket)
  else pipeline(reply, response, () => {})
}
