import type { Problem } from '@portico/shared/contract'
import { Failure } from '../terminal/Failure.ts'
import { followProxy, proxyHint } from './followProxy.ts'

const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF)/

interface Target {
  portal: string
  token?: string
}

/** Calls a portal, and turns anything but success into a `Failure` that names the cause. */
export async function fetchFromPortal(
  { portal, token }: Target,
  path: string,
  init: RequestInit = {},
): Promise<Response> {
  await followProxy()
  const headers = new Headers(init.headers)
  if (token) headers.set('authorization', `Bearer ${token.trim()}`)
  const response = await fetch(portal + path, { ...init, headers, redirect: 'manual' }).catch(
    (error: Error) => {
      throw new Failure(`The portal at ${portal} cannot be reached: ${explainUnreached(error)}`)
    },
  )
  if (response.ok) return response

  const { status } = response
  const problem = (await response.json().catch(() => undefined)) as Partial<Problem> | undefined
  const location = response.headers.get('location')
  const fallback = location
    ? `${portal} redirects to ${location}. Name the portal by its final URL.`
    : `${portal} answered ${status} to ${path}. Is it a Portico portal?${proxyHint()}`
  throw new Failure(problem?.detail ?? fallback, { status, errors: problem?.errors })
}

/** Why a `fetch` failed, and what may help. */
export function explainUnreached({ cause, message, code = '' }: NodeJS.ErrnoException): string {
  // `fetch` wraps the reason once, or twice when a proxy refuses.
  if (cause instanceof Error) return explainUnreached(cause)
  // Node's own advice is a flag, which cannot be given to this command.
  return UNKNOWN_AUTHORITY.test(code)
    ? 'its certificate is from an unknown authority. If that is your own, name its file in NODE_EXTRA_CA_CERTS.'
    : `${message || code}.${proxyHint()}`
}

export async function jsonOf<Reply>(response: Response): Promise<Reply> {
  return (await response.json().catch(() => {
    throw new Failure(`${response.url} did not answer in JSON. Is it a Portico portal?`)
  })) as Reply
}

/** Reads from the admin API or, with a body, posts to it. */
export async function callPortal<Reply>(target: Target, path: string, body?: object) {
  const headers = { 'content-type': 'application/json' }
  const init = body && { method: 'POST', headers, body: JSON.stringify(body) }
  return jsonOf<Reply>(await fetchFromPortal(target, `/api/system${path}`, init))
}
