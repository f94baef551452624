import { once } from 'node:events'
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import https from 'node:https'
import { BackendFault } from './BackendFault.ts'

const MAX_MEGABYTES = 5

export interface Sending {
  method: 'GET' | 'POST'
  path: string
  headers: Record<string, string>
  body?: object | undefined
  signal: AbortSignal
}

export interface Received {
  status: number
  headers: IncomingHttpHeaders
  bytes: Buffer
}

/** One call below `base`, and nowhere else: it follows no redirect. `fetch` would refuse port 10080. */
export async function send(base: string, sending: Sending): Promise<Received> {
  const { method, path, body, signal } = sending
  const name = nameOf(sending)
  if (!path.startsWith('/')) throw new TypeError(`${name} is not a path. Begin it with a slash.`)

  const isForm = body instanceof URLSearchParams
  const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json'
  const headers = { ...(body && { 'content-type': `${type}; charset=utf-8` }), ...sending.headers }
  const url = new URL(base + path)
  // A connection that was kept could close as a call goes out, and a captcha works only once.
  const options = { method, headers, signal, agent: false }
  const outgoing = (url.protocol === 'https:' ? https : http).request(url, options)
  // Once the reply has begun, it fails with the same error.
  outgoing.on('error', () => {}).end(body && (isForm ? String(body) : JSON.stringify(body)))

  try {
    const [reply] = (await once(outgoing, 'response')) as [IncomingMessage]
    return { status: reply.statusCode ?? 0, headers: reply.headers, bytes: await bytesOf(reply) }
  } catch (error) {
    if (signal.aborted) throw new BackendFault('slow', `${name} did not answer in time.`)
    const { code = '', message } = error as NodeJS.ErrnoException
    const kind = code === '' || code.startsWith('HPE_') ? 'broken' : 'unreachable'
    throw new BackendFault(kind, `${name} failed: ${message || code}`)
  }
}

/** With no query, which can hold a secret. */
export function nameOf({ method, path }: Pick<Sending, 'method' | 'path'>): string {
  return `${method} ${path.split('?', 1)[0]}`
}

async function bytesOf(reply: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of reply as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It sent over ${MAX_MEGABYTES} MB.`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
