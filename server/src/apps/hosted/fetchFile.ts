import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { requireEntryOrigin } from '../registry/allowedOrigins.ts'

const TIMEOUT_S = 5
const MAX_BYTES = 1024 * 1024

export interface Fetcher {
  settings: Settings
  /** The origin that the portal's page has in browsers. */
  origin: string
}

export function refuseEntry(message: Message): never {
  throw new Refusal(400, message, 'entryUrl')
}

/** Fetches a file as the portal's page would, and refuses it if the page could not read it. */
export async function fetchFile({ settings, origin }: Fetcher, url: URL): Promise<Response> {
  requireEntryOrigin(settings, url.href)
  const signal = AbortSignal.timeout(TIMEOUT_S * 1000)
  const response = await fetch(url, { headers: { origin }, redirect: 'manual', signal }).catch(
    (error) => refuseUnread(url, error),
  )
  const fault = faultOf(response, url, origin)
  if (!fault) return response
  await response.body?.cancel()
  return refuseEntry(fault)
}

export async function readBody({ body, url }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length
      if (size > MAX_BYTES) break
      chunks.push(chunk)
    }
  } catch (error) {
    refuseUnread(url, error)
  }
  return size > MAX_BYTES ? refuseEntry(message('hosted.tooLarge', { url })) : Buffer.concat(chunks)
}

function faultOf({ status, ok, headers }: Response, url: URL, origin: string): Message | undefined {
  const location = URL.parse(headers.get('location') ?? '', url.href)
  if (status >= 300 && status < 400) {
    return message('hosted.redirects', { url, location })
  }
  if (!ok) return message('hosted.refused', { url, status })
  const allowed = headers.get('access-control-allow-origin')
  if (allowed === '*' || allowed === origin || url.origin === origin) return undefined
  return message('hosted.noCors', { url, origin })
}

function refuseUnread(url: URL | string, error: unknown): never {
  const { name, cause } = error as Error & { cause?: { code?: string } }
  if (name === 'TimeoutError') refuseEntry(message('hosted.slow', { url, seconds: TIMEOUT_S }))
  const reason = cause?.code ? ` (${cause.code})` : ''
  return refuseEntry(message('hosted.unreachable', { url, reason }))
}
