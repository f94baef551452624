import { mayCall } from '@portico/shared/access'
import { USER_HEADER } from '@portico/shared/contract'
import { isWebSocket } from '@portico/shared/gateway'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { networkOf } from '../../auth/guessing/counters.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { MINUTE_MS } from '../../platform/time/time.ts'
import { holderOf } from '../origins/holderOf.ts'
import { callOf, isListed } from './targetOf.ts'

/** For each app on each replica. The calls are those of one minute. */
export const VISITORS = { callsPerAddress: 60, calls: 1200, megabytes: 10 }

/** Whether a call is listed for the app's open pages, and no user who may make it is behind it. */
export async function isVisitorsCall(request: FastifyRequest): Promise<boolean> {
  const { method, headers, raw, server, appOrigin } = request
  // A page that was loaded for a user is asked to sign in again, and never loses its name unnoticed.
  if (!appOrigin || headers[USER_HEADER] !== undefined || isWebSocket(raw)) return false
  const { path } = callOf(request)
  if (!isListed(server.services.access.current(), appOrigin.app, method, path)) return false
  const holder = await holderOf(request)
  const rules = holder?.snapshot.apiRules.get(appOrigin.app) ?? []
  return !holder || !mayCall(rules, holder.grants, method, path)
}

interface Minute {
  endsAt: number
  calls: number
  byNetwork: Map<string, number>
}

/** Gives the function that counts a visitor's call, or refuses it. */
export function limitVisitors(): (reply: FastifyReply, app: string) => void {
  const minutes = new Map<string, Minute>()

  return (reply, app) => {
    const { headers, ip } = reply.request
    const { megabytes } = VISITORS
    if (headers['transfer-encoding'] || Number(headers['content-length']) > megabytes * 2 ** 20) {
      throw new Refusal(413, message('openPages.tooLarge', { megabytes }))
    }

    const now = Date.now()
    let minute = minutes.get(app)
    if (!minute || minute.endsAt <= now) {
      minutes.set(app, (minute = { endsAt: now + MINUTE_MS, calls: 0, byNetwork: new Map() }))
    }
    const network = networkOf(ip)
    const made = minute.byNetwork.get(network) ?? 0
    // A refused call is not counted, so one address cannot use up the others' share.
    if (made >= VISITORS.callsPerAddress || minute.calls >= VISITORS.calls) {
      reply.header('retry-after', Math.ceil((minute.endsAt - now) / 1000))
      throw new Refusal(429, message('openPages.tooMany'))
    }
    minute.byNetwork.set(network, made + 1)
    minute.calls++
  }
}
