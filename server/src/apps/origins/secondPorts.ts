import { createServer, type Server, type Socket } from 'node:net'
import type { FastifyInstance } from 'fastify'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    secondPorts: SecondPorts
  }
}

export interface SecondPorts {
  /** Listens on those that the apps now ask for, and on no others. */
  follow(snapshot: Snapshot): void
  /** The portal itself does not answer on such a connection. */
  accepted(socket: Socket): boolean
  close(): void
}

/** With no proxy in front, the server itself listens where an app's `origin` names another port. */
export function createSecondPorts(app: FastifyInstance, settings: Settings): SecondPorts {
  const servers = new Map<number, Server>()
  const sockets = new WeakSet<Socket>()

  function listen(port: number): Server {
    const options = { allowHalfOpen: true, noDelay: true }
    return createServer(options, (socket) => {
      sockets.add(socket)
      app.server.emit('connection', socket)
    })
      .on('error', (error) => app.log.warn(error, `An app's origin needs port ${port}.`))
      .listen(port, settings.host === 'localhost' ? '127.0.0.1' : settings.host)
  }

  function keep(ports: number[]): void {
    for (const [port, server] of servers) {
      if (ports.includes(port) && server.listening) continue
      server.close()
      servers.delete(port)
    }
    for (const port of ports) if (!servers.has(port)) servers.set(port, listen(port))
  }

  return {
    follow({ apps }) {
      if (!app.server.listening || settings.trustedProxies.length > 0) return
      const ports = [...apps.values()].map(({ isolated, origin }) =>
        isolated && origin?.startsWith('http:') ? Number(new URL(origin).port) : 0,
      )
      keep(ports.filter((port) => port !== 0 && port !== settings.port))
    },
    accepted: (socket) => sockets.has(socket),
    close: () => keep([]),
  }
}
