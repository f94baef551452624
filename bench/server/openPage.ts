// On plain sockets: an HTTP client for each of 5,000 pages would take more time than the server.
import { once } from 'node:events'
import { connect, type Socket } from 'node:net'

const TIMEOUT_MS = 60_000

export interface OpenPage {
  /**
   * Waits for a new revision on the event stream, and then reads `/api/portal` as the shell does,
   * on a new connection, as the page has made no call for a while. Resolves with the body.
   */
  nextSession(): Promise<Buffer>
  /** How often it has been told to read its session again. */
  wakes(): number
  /** Closes the connection of that read, which a browser keeps for a minute or more. */
  idle(): void
  close(): void
}

/** What a browser with the portal open looks like to the server. */
export async function openPage(url: URL, cookie: string): Promise<OpenPage> {
  function get(path: string): Socket {
    const socket = connect(Number(url.port), url.hostname)
    socket.write(`GET ${path} HTTP/1.1\r\nHost: ${url.host}\r\nCookie: ${cookie}\r\n\r\n`)
    return socket
  }

  const events = get('/api/events?inbox')
  events.setTimeout(TIMEOUT_MS, () => events.destroy(new Error('The event stream fell silent.')))
  let reading: Socket | undefined

  let known: number | undefined
  let wakes = 0
  events.on('data', (text) => {
    for (const [data] of String(text).matchAll(/\{"revision".*\}/g)) {
      // A heartbeat repeats the last revision that concerned the page.
      const { revision, since = revision } = JSON.parse(data)
      if (since === known) continue
      if (known !== undefined) wakes++
      known = since
      events.emit('news')
    }
  })
  const [head] = await once(events, 'data')
  if (!String(head).startsWith('HTTP/1.1 200')) throw new Error(`The event stream said: ${head}`)
  if (known === undefined) await once(events, 'news')

  return {
    wakes: () => wakes,
    async nextSession() {
      await once(events, 'news')
      return bodyFrom((reading = get('/api/portal')))
    },
    idle: () => void reading?.destroy(),
    close() {
      events.destroy()
      reading?.destroy()
    },
  }
}

function bodyFrom(socket: Socket): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let reply: Buffer | undefined
    socket.on('error', reject).on('end', () => resolve(Buffer.alloc(0)))
    socket.on('data', (chunk: Buffer) => {
      reply = reply ? Buffer.concat([reply, chunk]) : chunk
      const start = reply.indexOf('\r\n\r\n') + 4
      const length = /^content-length: (\d+)/im.exec(reply.toString('latin1', 0, start))?.[1]
      if (reply.length === start + Number(length)) resolve(reply.subarray(start))
    })
  })
}
