import type { IncomingMessage } from 'node:http'
import { isWebSocket } from '@portico/shared/gateway'
import type { FastifyRequest } from 'fastify'
import { recordRequest } from '../../access/audit/recordRequest.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'

/** Makes a call, and records it if it is a user's write, a WebSocket or a download. */
export async function recordCall(
  request: FastifyRequest,
  call: () => Promise<IncomingMessage>,
): Promise<IncomingMessage> {
  // Anyone can be a visitor, and must not be able to bury the trail.
  if (!request.actor) return call()
  const action = actionOf(request)
  // Before the service hears of it, so that a caller who hangs up is on record all the same.
  const id = action && (await recordRequest(request, action))

  async function addStatus(status: number | undefined): Promise<void> {
    if (!id || request.socket.destroyed) return
    const entry = request.server.services.db.updateTable('audit').where('id', '=', id)
    // The service has acted, so its answer must reach the caller whatever happens here.
    await entry
      .set('details', JSON.stringify({ status }))
      .execute()
      .catch((error: unknown) => request.log.warn(error))
  }

  const answer = await call().catch(async (error: unknown) => {
    if (error instanceof Refusal) await addStatus(error.status)
    throw error
  })
  const { statusCode: status, headers } = answer
  await addStatus(status)
  if (/^\s*attachment/i.test(headers['content-disposition'] ?? '') && request.method !== 'HEAD') {
    await recordRequest(request, 'gateway.download', { status }).catch((error: unknown) => {
      answer.destroy()
      throw error
    })
  }
  return answer
}

function actionOf({ method, raw }: FastifyRequest): string | undefined {
  if (isWebSocket(raw)) return 'gateway.socket'
  return method === 'GET' || method === 'HEAD' ? undefined : 'gateway.write'
}
