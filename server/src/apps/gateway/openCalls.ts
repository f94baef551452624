import { SIGN_IN_HEADER } from '@portico/shared/contract'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { checkCaller } from '../../auth/guardRoutes.ts'
import { networkOf } from '../../auth/guessing/counters.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { repeat } from '../../platform/time/repeat.ts'
import { targetOf, type GatewayRoute } from './targetOf.ts'

/** For one user in one app. A further call waits a moment for a place, as a burst soon ends. */
export const LIMIT = { calls: 100, waitMs: 2000 }
/** All of an app's visitors count as one user, and one address may have only a part of that. */
export const VISITORS_SHARE = 10
const CHECK_MS = 500

export interface OpenCall {
  /** Aborts when the call must end early. Its reason is what the caller is told, if they can be. */
  signal: AbortSignal
  /** Says that it has no end of its own, so a server that stops need not wait for one. */
  markEndless(): void
}

type Reply = FastifyReply & { request: FastifyRequest<GatewayRoute> }

interface Place {
  reply: Reply
  controller: AbortController
  /** A visitor's. */
  network: string | undefined
  isEndless?: boolean
  /** Set while it waits. */
  enter?: () => void
}

/** Gives the function that opens a call. It stays open while its caller is there and may make it. */
export function trackOpenCalls(app: FastifyInstance): (reply: Reply) => Promise<OpenCall> {
  const lines = new Map<string, Place[]>()
  const everyPlace = (): Place[] => [...lines.values()].flat()
  let isStopping = false

  repeat(app, CHECK_MS, () => endRefused(app, everyPlace()))
  app.addHook('preClose', async () => {
    isStopping = true
    for (const { isEndless, controller } of everyPlace()) if (isEndless) controller.abort()
  })

  return async (reply) => {
    const { actor, params, socket } = reply.request
    if (socket.destroyed) throw new Refusal(499, message('gateway.left'))
    const key = `${actor?.user.id} ${params.app}`
    const line = lines.get(key) ?? []
    const network = actor ? undefined : networkOf(reply.request.ip)
    if (network && line.filter((place) => place.network === network).length >= VISITORS_SHARE) {
      reply.header('retry-after', 1)
      throw new Refusal(429, message('openPages.tooMany'))
    }
    const controller = new AbortController()
    const place: Place = { reply, controller, network }
    lines.set(key, line)
    line.push(place)

    onceOver(reply, () => {
      if (!reply.raw.writableEnded || !reply.request.raw.complete) {
        controller.abort(new Refusal(499, message('gateway.left')))
      }
      line.splice(line.indexOf(place), 1)
      line[LIMIT.calls - 1]?.enter?.()
      if (line.length === 0) lines.delete(key)
    })

    if (line.length > LIMIT.calls && !(await waitFor(place))) {
      reply.header('retry-after', 1)
      const ofUser = message('gateway.tooMany', { limit: LIMIT.calls, app: params.app })
      throw new Refusal(429, actor ? ofUser : message('openPages.tooMany'))
    }
    controller.signal.throwIfAborted()
    return {
      signal: controller.signal,
      markEndless() {
        place.isEndless = true
        if (isStopping) controller.abort()
      },
    }
  }
}

/** A reply that waits behind another on its connection is not closed with that connection. */
function onceOver({ raw: response, request }: Reply, listener: () => void): void {
  if (response.socket) return void response.once('close', listener)
  const end = (): void => {
    request.socket.off('close', end)
    response.off('close', end)
    listener()
  }
  request.socket.on('close', end)
  response.on('close', end)
}

function waitFor(place: Place): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LIMIT.waitMs, false)
    place.enter = () => {
      clearTimeout(timer)
      resolve(true)
    }
  })
}

/** Ends the calls that would be refused if they were made now. */
async function endRefused({ services }: FastifyInstance, places: Place[]): Promise<void> {
  if (places.length === 0) return
  const live = await services.sessions.liveAmong(places.map(({ reply }) => reply.request.sessionId))

  async function check({ reply, controller }: Place): Promise<void> {
    const { request } = reply
    if (live.has(request.sessionId) && request.actor.snapshot === services.access.current()) return
    try {
      await checkCaller(reply, { isUse: false })
      targetOf(request)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      // After a sign-in the page would repeat a call that the service may have carried out.
      if (!reply.sent) reply.removeHeader(SIGN_IN_HEADER)
      controller.abort(
        new Refusal(403, message('gateway.accessEnded', { app: request.params.app })),
      )
    }
  }
  await Promise.all(places.map(check))
}
