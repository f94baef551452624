import type { BackendClient, BackendReply, Connector } from '@portico/shared/contract'
import { z } from 'zod'
import type { BackendSettings } from '../../platform/settings/backend.ts'
import { BackendFault, faultBehind } from './BackendFault.ts'
import { afterReply, headersFor, masked, textsIn, type Secrets } from './secrets.ts'
import { nameOf, send, type Sending } from './send.ts'

/** For whom the portal speaks to the back end. Each reply may replace the `secrets`. */
export interface Conversation {
  /** The back end has a blocklist and logs of its own. */
  address: string
  agent?: string | undefined
  secrets: Secrets
  signal?: AbortSignal | undefined
  /** Of the last reply. */
  status?: number
}

/** A connector that comes with the portal. A file cannot have the member that this adds. */
export interface Preset extends Connector {
  /** The patterns of routes with a sign-in of their own. They get cookies, but no `headers`. */
  cookiesOnly?: string[]
}

export interface Peer {
  settings: BackendSettings
  connector: Preset
}

/** Masks the conversation's secrets in plain data. */
type Hide = <Value>(value: Value) => Value

/** For calls that no browser causes. With no version, RuoYi's log names the browser “Hacker”. */
const OWN_AGENT = 'Portico/1'
const MAX_DETAIL = 1200
/** Once its time is up, a function may still catch the failure of its call and give what it knows. */
const GRACE_MS = 500

/** A call with the credential got the back end's sign for "sign in again". */
export class Expired extends Error {}

export function unlessExpired(error: unknown): undefined {
  if (error instanceof Expired) return undefined
  throw error
}

export function isExpiry(connector: Connector, status: number, bytes?: Buffer): boolean {
  const json = bytes && jsonIn(bytes)
  const body = typeof json === 'object' && json ? (json as Record<string, unknown>) : undefined
  return connector.isExpired ? connector.isExpired({ status, body }) : status === 401
}

/** Runs one of a connector's functions. Whatever goes wrong but an expiry is a `BackendFault`. */
export async function converse<Result>(
  { settings, connector }: Peer,
  conversation: Conversation,
  work: (client: BackendClient, hide: Hide) => Promise<Result>,
): Promise<Result> {
  const { address, agent = OWN_AGENT, signal: outer } = conversation
  const signal = AbortSignal.any([
    AbortSignal.timeout(settings.timeoutMs),
    ...(outer ? [outer] : []),
  ])
  const seen = [conversation.secrets]
  let last = 'It made no call.'

  async function call<Body>(
    sending: Omit<Sending, 'signal' | 'headers'>,
    own: Record<string, string> = {},
  ): Promise<BackendReply<Body>> {
    const usual = {
      accept: 'application/json, */*',
      'user-agent': agent,
      'x-forwarded-for': address,
    }
    const headers = { ...usual, ...headersFor(connector, conversation.secrets), ...own }
    const reply = await send(settings.url, { ...sending, headers, signal })
    const { status, bytes } = reply
    conversation.status = status
    const answered = (last = `${nameOf(sending)} answered ${status}.`)
    const kind = faultBehind(status)
    // An expiry leaves the secrets alone, as a renewal begins only while they are unchanged.
    if (!kind && conversation.secrets.credential && isExpiry(connector, status, bytes)) {
      throw new Expired(answered)
    }
    seen.push((conversation.secrets = afterReply(connector, conversation.secrets, reply.headers)))
    if (kind) throw new BackendFault(kind, answered)
    return {
      ...reply,
      get body() {
        const json = jsonIn(bytes)
        if (json !== undefined) return json as Body
        const type = reply.headers['content-type'] ?? 'nothing'
        throw new BackendFault('broken', `${answered} It sent ${type}, which is not JSON.`)
      },
    }
  }

  const hide: Hide = (value) => {
    const hidden = textsIn(...seen)
    const mask = (_: string, part: unknown) =>
      typeof part === 'string' ? masked(part, hidden) : part
    return value && JSON.parse(JSON.stringify(value, mask))
  }
  const client: BackendClient = {
    get: (path, headers) => call({ method: 'GET', path }, headers),
    post: (path, body, headers) => call({ method: 'POST', path, body }, headers),
  }

  // The signal ends only the client's calls, and a connector may wait for anything.
  const late = Promise.withResolvers<never>()
  const giveUp = () => late.reject(new BackendFault('slow', 'The connector did not end in time.'))
  const timer = setTimeout(giveUp, settings.timeoutMs + GRACE_MS)

  try {
    return await Promise.race([work(client, hide), late.promise])
  } catch (error) {
    if (error instanceof Expired) throw error
    if (error instanceof BackendFault) throw new BackendFault(error.kind, hide(error.detail))
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : textOf(error)
    const detail = hide(`${last} The connector could not use that: ${cause}`)
    throw new BackendFault('broken', detail.slice(0, MAX_DETAIL))
  } finally {
    clearTimeout(timer)
  }
}

/** Runs `headers`, `rotate` or `isExpired` for the gateway, which holds no conversation. */
export function consult<Result>(secrets: Secrets, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const detail = masked(`The connector failed on a call: ${textOf(error)}`, textsIn(secrets))
    throw new BackendFault('broken', detail.slice(0, MAX_DETAIL))
  }
}

function textOf(error: unknown): string {
  return String(error).replace(/^Error: /, '')
}

function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    return undefined
  }
}
