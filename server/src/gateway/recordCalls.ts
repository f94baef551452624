import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { recordRequest } from '../audit/recordRequest.ts'

const READS = ['GET', 'HEAD']

/** Records the writes and downloads that pass through the routes of `gateway`. */
export function recordCalls(gateway: FastifyInstance): void {
  const writes = new WeakMap<FastifyRequest, number>()

  async function addStatus(id: number, { statusCode: status, log }: FastifyReply): Promise<void> {
    const entry = gateway.services.db.updateTable('audit').where('id', '=', id)
    // The service has acted, so its answer must reach the caller whatever happens here.
    await entry
      .set('details', JSON.stringify({ status }))
      .execute()
      .catch((error: unknown) => log.warn(error))
  }

  // Before the service hears of it, so that a caller who hangs up is on record all the same.
  gateway.addHook('preHandler', async (request) => {
    if (READS.includes(request.method)) return
    writes.set(request, await recordRequest(request, 'gateway.write'))
  })

  gateway.addHook('onSend', async (request, reply) => {
    const id = writes.get(request)
    if (id !== undefined) await addStatus(id, reply)
    const isFile = /^\s*attachment/i.test(String(reply.getHeader('content-disposition')))
    if (isFile && request.method !== 'HEAD') {
      await recordRequest(request, 'gateway.download', { status: reply.statusCode })
    }
  })
}
