import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { LINK } from './visit.ts'

export interface SlowLink {
  port: number
  /** The loopback port that it leads to. */
  leadTo(port: number): void
  close(): void
}

/** The browser's own throttle does not reach a frame in another process. This relay does. */
export async function startSlowLink(): Promise<SlowLink> {
  let target = 0
  const busyUntil = { up: 0, down: 0 }

  function carry(from: Socket, to: Socket, way: keyof typeof busyUntil): void {
    let sent = Promise.resolve()
    function send(bytes: number, arrive: () => void): void {
      const start = Math.max(busyUntil[way], performance.now())
      busyUntil[way] = start + (bytes / LINK.downloadThroughput) * 1000
      const due = busyUntil[way] + LINK.latency / 2
      sent = sent.then(() => sleep(Math.max(0, due - performance.now()))).then(arrive)
    }
    from.setNoDelay().on('error', () => {})
    from.on('data', (chunk) => send(chunk.length, () => to.write(chunk)))
    from.on('close', () => send(0, () => to.end()))
  }

  const server = createServer((browser) => {
    const portal = connect(target, '127.0.0.1')
    carry(browser, portal, 'up')
    carry(portal, browser, 'down')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    leadTo: (port) => (target = port),
    close: () => server.close(),
  }
}
