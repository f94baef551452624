import { USER_HEADER } from '../../contract/index.ts'
import { heldNow } from '../permissions/held.ts'
import { noAnswer, refusal } from './refusal.ts'

const TIMEOUT_MS = 15_000

/** A call of the shell's own. It fails as one of `createApi` does, and spares the sign-in form axios. */
export async function fetchJson<Reply>(method: string, url: string, data?: object): Promise<Reply> {
  const headers = new Headers({ 'accept-language': document.documentElement.lang })
  const { user } = heldNow(undefined)
  if (user) headers.set(USER_HEADER, String(user.id))
  if (data) headers.set('content-type', 'application/json')
  const signal = AbortSignal.timeout(TIMEOUT_MS)

  let response: Response
  let reply: unknown
  try {
    response = await fetch(url, { method, headers, body: JSON.stringify(data), signal })
    const isJson = /[/+]json\b/.test(response.headers.get('content-type') ?? '')
    reply = await (isJson ? response.json() : response.text())
  } catch (cause) {
    throw noAnswer(signal.aborted ? 'timeout' : 'network', cause)
  }
  if (!response.ok) throw refusal(response.status, reply)
  return reply as Reply
}
