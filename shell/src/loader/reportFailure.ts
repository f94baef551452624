import type { SessionApp } from '@portico/shared/contract'
import { post } from './errors/sendReport.ts'
import type { Failure } from './release/failure.ts'

/** Those that the server has no kind for. */
const CAUSES: Partial<Record<Failure['kind'], string>> = {
  policy: 'PORTICO_CLASSIC_APPS is off.',
  homeless: 'PORTICO_APP_URL is not set.',
  cookies: 'The browser kept no cookie for its origin.',
}

const reported = new Set<string>()

/** Tells the app's admins, once per cause and page load however many tabs and retries meet it. */
export function reportFailure({ name, version }: SessionApp, failure: Failure): void {
  // An old browser, or an ended session or grant, is no fault of the release.
  if (failure.kind === 'browser') return
  if (failure.kind === 'status' && [401, 403].includes(failure.status)) return
  const url = `/api/load-failures/${name}`
  const body = JSON.stringify({ version, ...reportOf(failure) })
  if (reported.has(url + body)) return
  reported.add(url + body)

  const forget = (): void => void reported.delete(url + body)
  post(url, body).then((response) => response.ok || forget(), forget)
}

function reportOf(failure: Failure): { kind: string; message?: string } {
  if (failure.kind === 'status') return { kind: 'status', message: String(failure.status) }
  if (failure.kind === 'crash') return { kind: 'crash', message: failure.message.slice(0, 300) }
  if (failure.kind === 'origin') return { kind: 'network', message: failure.origin }
  const message = CAUSES[failure.kind]
  if (message) return { kind: 'crash', message }
  return failure
}
