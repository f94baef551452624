import type { IncomingMessage, ServerResponse } from 'node:http'
import { forward, relay } from '../../cli/src/dev/forward.ts'
import { appAt } from '../../cli/src/dev/localOrigins.ts'
import { sendProblem } from '../../cli/src/dev/replies.ts'

const SERVER_PATHS = /^\/(api\/|apps\/|_\/languages\/|healthz|\.well-known\/)/

/** A frame's code names the shell's stylesheets by a path alone, which leads to its own origin. */
const VITE_FILES = /^\/_\/(@fs|node_modules)\//

/** The server's routes, and the rest of an isolated app's origin. */
export function isForServer(request: IncomingMessage): boolean {
  const { url = '' } = request
  return appAt(request) ? !VITE_FILES.test(url) : SERVER_PATHS.test(url)
}

export function passToServer(request: IncomingMessage, response: ServerResponse, port: number) {
  const { url = '', headers } = request
  if (!url.startsWith('/')) return sendProblem(response, 400, `${url} is not a path.`)
  forward(request, response, new URL(`http://127.0.0.1:${port}${url}`), headers, headers.host)
    .then((reply) => relay(reply, response))
    .catch((error: Error) => sendProblem(response, 502, error.message))
}
