import { randomUUID } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import { message } from '../../../platform/i18n/message.ts'
import { SignInRefusal } from '../../../platform/refusals/SignInRefusal.ts'
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../platform/time/time.ts'
import { requireSso, saveLink, userIdOf } from './links.ts'
import { placeUser } from './placeUser.ts'
import { authorizationRequest, identify, type Expected, type Identity } from './provider.ts'
import { SsoFailure, type SsoOutcome } from './SsoFailure.ts'

export const FLOW_MS = 10 * MINUTE_MS
const FRESH_S = 60

interface Purpose {
  /** Handed back to the sign-in page, which checks it. */
  redirect?: string
  /** The provider is to authenticate the user again, even if it knows them. */
  fresh?: boolean
  /** Links the provider's account to this session's user, and signs nobody in. */
  linkSession?: string
}

type Flow = Purpose & { expected: Expected }

/** The provider's word, while the portal's own second factor may still be to come. */
type Voucher = Omit<Identity, 'claims'> & { id: string }

const flowCookie = ({ server }: FastifyRequest) => server.services.seals.cookie<Flow>('sso-flow')

export const voucherCookie = ({ server }: FastifyRequest) =>
  server.services.seals.cookie<Voucher>('sso-voucher')

/** Returns where to send the browser. */
export async function beginFlow(reply: FastifyReply, purpose: Purpose): Promise<{ url: string }> {
  const { settings } = reply.server.services
  const maxAge = purpose.fresh ? FRESH_S : (settings.sessionHours * HOUR_MS) / SECOND_MS
  try {
    const { url, expected } = await authorizationRequest(requireSso(settings), maxAge)
    await flowCookie(reply.request).write(reply, { ...purpose, expected }, FLOW_MS)
    return { url }
  } catch (error) {
    if (!(error instanceof SsoFailure)) throw error
    reply.log.warn(`The identity provider cannot be reached: ${error.message}`)
    throw new SignInRefusal('sso-unavailable')
  }
}

/** Takes the provider's answer. Returns the page that tells the user how it went. */
export async function finishFlow(reply: FastifyReply): Promise<string> {
  const { request } = reply
  const flow = await flowCookie(request).read(request)
  flowCookie(request).clear(reply)
  const outcome = await settle(reply, flow).catch(async (error: unknown) => {
    if (!(error instanceof SsoFailure)) throw error
    const event = { action: 'session.fail', details: { method: 'sso' }, reason: error.reason }
    await recordEvent(reply.server.services.db, { user: error.user, address: request.ip }, event)
    return error.outcome
  })
  const query = new URLSearchParams({ sso: outcome })
  if (flow?.redirect) query.set('redirect', flow.redirect)
  return `${flow?.linkSession ? '/_/profile' : '/login'}?${query}`
}

async function settle(reply: FastifyReply, flow: Flow | undefined): Promise<SsoOutcome> {
  const { request } = reply
  const { services } = reply.server
  const sso = requireSso(services.settings)
  if (!flow) throw new SsoFailure('failed', message('sso.notBegun'))
  const identity = await identify(sso, new URL(request.url, sso.redirectUri).search, flow.expected)
  const { claims, ...voucher } = identity

  if (flow.linkSession === undefined) {
    await placeUser(services, sso, identity, { address: request.ip, via: sso.name })
    await voucherCookie(request).write(reply, { ...voucher, id: randomUUID() }, FLOW_MS)
    return 'verified'
  }

  const { subject } = identity
  const session = await services.sessions.of(request)
  if (session?.id !== flow.linkSession) throw new SsoFailure('failed', message('sso.sessionEnded'))
  const { user } = session
  await services.db.transaction().execute(async (tx) => {
    if (((await userIdOf(tx, sso, subject)) ?? user.id) !== user.id) {
      throw new SsoFailure('taken', message('sso.othersSubject', { subject }))
    }
    await saveLink(tx, sso, user.id, subject)
    const event = { action: 'sso.link', target: user.username, details: { subject } }
    await recordEvent(tx, { user, address: request.ip }, event)
  })
  return 'linked'
}
