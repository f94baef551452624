// The demo with hot reload. Vite serves the shell and the apps, and passes the rest to the server.
import { readSettings } from '@portico/server'
import { acceptWebSockets } from '@portico/shared/gateway'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { runUntilStopped } from '../program/src/process/runUntilStopped.ts'
import { APPS } from './build/buildChanged.ts'
import { isForServer, passToServer } from './dev/passToServer.ts'
import { serveApp } from './dev/serveApp.ts'
import { serveShell } from './dev/serveShell.ts'
import { watchServer } from './dev/watchServer.ts'
import { reservePort } from './programs/reservePort.ts'

await runUntilStopped(async () => {
  const { host, port } = readSettings(process.env)
  // Its own data, as the releases that it publishes only point at Vite.
  const dataDir = process.env['PORTICO_DATA_DIR'] ?? join('.data', 'dev')
  const serverPort = await reservePort()

  const front = createServer()
  await once(front.listen(port, host), 'listening')
  const frontPort = (front.address() as { port: number }).port
  const url = `http://${host}:${frontPort}`

  const apps = await Promise.all(APPS.map((project) => serveApp(project, front, url, dataDir)))
  const shell = await serveShell(front, dataDir)
  const appFor = ({ url }: IncomingMessage) =>
    apps.find(({ vite }) => url?.startsWith(vite.config.base))
  const passes = (request: IncomingMessage): boolean => !appFor(request) && isForServer(request)
  acceptWebSockets(front, passes)
  front.on('request', (request, response) => {
    if (passes(request)) passToServer(request, response, serverPort)
    else (appFor(request) ?? shell).vite.middlewares(request, response)
  })

  const stopServer = watchServer({
    url,
    env: {
      PORTICO_HOST: '127.0.0.1',
      PORTICO_PORT: String(serverPort),
      PORTICO_DATA_DIR: dataDir,
      PORTICO_PUBLIC_URL: url,
      PORTICO_APP_URL: `http://{app}.localhost:${frontPort}`,
    },
    writeBuilds: () => Promise.all([shell, ...apps].map((served) => served.writeBuild())),
  })

  return async () => {
    await Promise.all([stopServer(), ...[shell, ...apps].map(({ vite }) => vite.close())])
  }
})
