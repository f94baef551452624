import autocannon from 'autocannon'
import type { ServerProcess } from './startProcess.ts'

export const CONNECTIONS = 100
const SECONDS = 1
/** The compiler takes this long to settle. */
export const WARM_UP_SECONDS = 3

export interface Load {
  perSecond: number
  cpuUs: number
}

/** Each connection is another user's, so that no two calls at a time can share an answer. */
export async function putUnderLoad(
  server: ServerProcess,
  path: string,
  cookies: string[],
  duration = SECONDS,
): Promise<Load> {
  const unused = [...cookies]
  const before = await server.usage()
  const {
    requests,
    duration: seconds,
    errors,
    non2xx,
  } = await autocannon({
    url: server.url + path,
    connections: CONNECTIONS,
    duration,
    sampleInt: 100,
    setupClient: (client) => client.setHeaders({ cookie: unused.pop() }),
  })
  if (errors + non2xx > 0) throw new Error(`${errors + non2xx} calls to ${path} failed.`)
  const cpuMs = (await server.usage()).cpuMs - before.cpuMs
  return { perSecond: requests.total / seconds, cpuUs: (cpuMs * 1000) / requests.total }
}
