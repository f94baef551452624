import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { Page } from '@playwright/test'
import { WebSocketServer } from 'ws'

/** A team's service on loopback. Its WebSockets answer each message with the scheme of their token. */
export async function startService(handle?: RequestListener) {
  const server = createServer(handle)
  const sockets = new WebSocketServer({ server }).on('connection', (socket, { headers }) => {
    socket.on('message', (text) => socket.send(`${text} ${headers.authorization?.split(' ')[0]}`))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** How many WebSockets are open. */
    sockets: () => sockets.clients.size,
    close: () => void server.close().closeAllConnections(),
  }
}

export const ECHO = 'ping Bearer'

/** Resolves to `ECHO` if the page reaches such a service by a WebSocket to `app`. */
export function pingSocket(page: Page, app: string): Promise<string> {
  return page.evaluate((app) => {
    const socket = new WebSocket(`${location.origin.replace('http', 'ws')}/api/apps/${app}/live`)
    socket.onopen = () => socket.send('ping')
    return new Promise<string>((resolve) => {
      socket.onmessage = ({ data }) => resolve(data)
      socket.onerror = () => resolve('refused')
    }).finally(() => socket.close())
  }, app)
}
