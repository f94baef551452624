import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import type { Duplex } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import { isAmongCalls } from '@portico/shared/access'
import { pathOf } from '@portico/shared/contract'
import type { FastifyReply } from 'fastify'
import { askToSignIn } from '../../auth/guardRoutes.ts'
import { BackendFault, faultBehind } from '../../backend/link/BackendFault.ts'
import { consult, isExpiry } from '../../backend/link/converse.ts'
import { afterReply, headersFor, textsIn } from '../../backend/link/secrets.ts'
import type { Backend } from '../../backend/openBackend.ts'
import { review } from '../../backend/review.ts'
import { message } from '../../platform/i18n/message.ts'
import { maskReply } from './maskReply.ts'
import type { OpenCall } from './openCalls.ts'
import { passOn } from './passOn.ts'
import type { Target } from './targetOf.ts'

/** Some back ends tell of an expiry inside HTTP 200, on downloads too. That reply is this small. */
const SMALL_BYTES = 4096

/** Makes a call with the user's own credential, which the reply never shows. */
export async function callBackend(
  reply: FastifyReply,
  backend: Backend,
  target: Target,
  call: OpenCall,
  send: (own: OutgoingHttpHeaders) => Promise<IncomingMessage>,
): Promise<void> {
  const { request } = reply
  const { link, vault } = backend
  const { connector } = link
  const kept = await vault.find({ sessionId: request.sessionId })
  if (!kept) askToSignIn(reply, message('backend.expired'))
  const { secrets } = kept
  const isCookiesOnly = isAmongCalls(connector.cookiesOnly ?? [], pathOf(target.path))
  const sent = isCookiesOnly ? { cookies: secrets.cookies } : secrets
  const own = consult(secrets, () => headersFor(connector, sent))
  // Nothing could be found in a compressed reply.
  const answer = await send({ 'accept-encoding': 'identity', ...own })

  let mask: Duplex
  try {
    const next = consult(secrets, () => afterReply(connector, secrets, answer.headers))
    // Whatever the reply says, as a token may work only once.
    await vault.save(kept, next)
    const small = await smallJsonOf(answer, target.timeoutMs)
    // A small reply in JSON is the back end's own word.
    const kind = !small && faultBehind(answer.statusCode)
    if (kind) throw new BackendFault(kind)
    if (consult(secrets, () => isExpiry(connector, answer.statusCode ?? 0, small))) {
      // One route may answer so for reasons of its own, which no sign-in would change.
      const working = await review(backend, request)
      if (!working) askToSignIn(reply, message('backend.expired'))
      if (!isDeepStrictEqual(working, next)) return await askToRepeat(reply, answer)
    }
    mask = maskReply(answer, textsIn(secrets, next))
  } catch (error) {
    answer.destroy()
    throw error
  }

  await passOn(reply, target, call, answer, mask)
}

/** The body has been streamed and is gone, but the caller still has it. */
async function askToRepeat(reply: FastifyReply, answer: IncomingMessage): Promise<void> {
  const { request, server } = reply
  answer.destroy()
  request.raw.unpipe().resume()
  await reply.redirect(await server.services.appSessions.onward(request, request.url), 307)
}

/** A look that takes nothing from the stream. */
function smallJsonOf(answer: IncomingMessage, timeoutMs: number): Promise<Buffer | undefined> {
  const isJson = /^(application|text)\/([\w.]+\+)?json\b/i.test(
    answer.headers['content-type'] ?? '',
  )
  if (!isJson) return Promise.resolve(undefined)

  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new BackendFault('slow')), timeoutMs)
    function settle(bytes?: Buffer): void {
      clearTimeout(timer)
      answer.off('readable', look).off('close', settle).off('error', settle)
      resolve(Buffer.isBuffer(bytes) && bytes.length < SMALL_BYTES ? bytes : undefined)
    }
    function look(): void {
      const bytes: Buffer | null = answer.read(SMALL_BYTES)
      if (bytes) answer.unshift(bytes)
      if (bytes || answer.complete) settle(bytes ?? undefined)
    }
    if (answer.destroyed) return settle()
    answer.on('readable', look).on('close', settle).on('error', settle)
  })
}
