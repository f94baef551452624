import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Refusal } from '../http/Refusal.ts'
import { authorOf } from './author.ts'
import { limitStrangers } from './limitStrangers.ts'
import { recordEvent, type Values } from './recordEvent.ts'

const GATEWAY = '/api/apps/'
const READS = ['GET', 'HEAD']

/** Records refused requests, and the writes and downloads that pass through the gateway. */
export function recordRequests(app: FastifyInstance): void {
  const writes = new WeakMap<FastifyRequest, number>()
  const hasRoom = limitStrangers(app)

  function record(request: FastifyRequest, action: string, details?: Values): Promise<number> {
    // A query can hold a secret.
    const target = `${request.method} ${request.url.split('?', 1)[0]}`
    return recordEvent(app.services.db, authorOf(request), { action, target, details })
  }

  app.addHook('onError', async (request, _reply, error) => {
    if (!(error instanceof Refusal) || !isWorthRecording(request, error)) return
    if (!request.author && !hasRoom(request.ip)) return
    await record(request, 'request.refuse', { status: error.status, reason: error.message })
  })

  // Before the service hears of it, so that a caller who hangs up is on record all the same.
  app.addHook('preHandler', async (request) => {
    if (!isForGateway(request) || READS.includes(request.method)) return
    writes.set(request, await record(request, 'gateway.write'))
  })

  app.addHook('onSend', async (request, reply) => {
    if (!isForGateway(request)) return
    const details = { status: reply.statusCode }
    const id = writes.get(request)
    if (id !== undefined) {
      const entry = app.services.db.updateTable('audit').where('id', '=', id)
      // The service has acted, so its answer must reach the caller whatever happens here.
      await entry
        .set('details', JSON.stringify(details))
        .execute()
        .catch((error: unknown) => request.log.warn(error))
    }
    const isFile = /^\s*attachment/i.test(String(reply.getHeader('content-disposition')))
    if (isFile && request.method !== 'HEAD') await record(request, 'gateway.download', details)
  })
}

function isForGateway({ routeOptions }: FastifyRequest): boolean {
  return routeOptions.url?.startsWith(GATEWAY) ?? false
}

/** Every visit starts by asking for the session, and a failed sign-in has an entry of its own. */
function isWorthRecording({ routeOptions, headers }: FastifyRequest, { status }: Refusal): boolean {
  if (status !== 401) return status === 403
  const isRoutine = routeOptions.url === '/api/session' || routeOptions.config.passive
  return !isRoutine || headers.authorization !== undefined
}
