import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { limitStrangers } from './limitStrangers.ts'
import { recordRequest } from './recordRequest.ts'

const ROUTINE = ['/api/session', '/api/backend/session']

export function recordRefusals(app: FastifyInstance): void {
  const hasRoom = limitStrangers(app)

  app.addHook('onError', async (request, _reply, error) => {
    if (!(error instanceof Refusal) || !isWorthRecording(request, error)) return
    if (!request.author && !hasRoom(request.ip)) return
    await recordRequest(request, 'request.refuse', { status: error.status }, error.wording)
  })
}

/** Every visit starts by asking for the session, and a failed sign-in has an entry of its own. */
function isWorthRecording({ routeOptions, headers }: FastifyRequest, { status }: Refusal): boolean {
  if (status !== 401) return status === 403
  const isRoutine = ROUTINE.includes(routeOptions.url ?? '') || routeOptions.config.passive
  return !isRoutine || headers.authorization !== undefined
}
