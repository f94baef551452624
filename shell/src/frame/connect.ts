import { APP_ORIGIN_PATHS } from '@portico/shared/contract'
import type { CommonMethods, FrameMethods, ShellMethods } from '../loader/isolated/wire/methods.ts'
import { HELLO, openChannel, type Remote } from '../loader/isolated/wire/openChannel.ts'
import type { Failure } from '../loader/release/failure.ts'
import { settings } from './settings.ts'
import { watchField } from './watchField.ts'

export type Shell = Remote<ShellMethods>

/** Taken before the app runs, as it may wrap it with its own headers and base URL. */
export const nativeFetch = fetch.bind(globalThis)

/** Calls `join` once the portal's page has answered, which no other page can do. */
export function connect(join: (shell: Shell) => FrameMethods): void {
  const wasInUse = watchField()
  function onMessage(event: MessageEvent): void {
    const { source, origin, data, ports } = event
    if (source !== parent || !settings.portals.includes(origin) || data !== HELLO) return
    event.stopImmediatePropagation()
    removeEventListener('message', onMessage)
    if (!ports[0]) return
    const methods: CommonMethods = { echo: (word) => word, wasInUse }
    const shell = openChannel<ShellMethods>(ports[0], methods)
    addEventListener('blur', () => void shell.blurred())
    Object.assign(methods, join(shell))
  }
  addEventListener('message', onMessage)
  parent.postMessage(HELLO, '*')
}

let entering: Promise<Failure | undefined> | undefined

/** Gets this origin's cookie for the portal's session. Calls that fail together share one attempt. */
export function enter(shell: Shell): Promise<Failure | undefined> {
  async function exchange(): Promise<Failure | undefined> {
    const sent = await post(APP_ORIGIN_PATHS.session, { ticket: await shell.ticket() })
    const { ok, status } = sent.ok ? await nativeFetch(APP_ORIGIN_PATHS.session) : sent
    if (status === 401) return { kind: 'cookies' }
    return ok ? undefined : { kind: 'status', status }
  }
  return (entering ??= exchange().finally(() => (entering = undefined)))
}

/** After a new sign-in. Nothing else would ask again if this were lost, so it keeps trying. */
export async function renew(shell: Shell): Promise<Failure | undefined> {
  for (let delay = 1000; ; delay = Math.min(2 * delay, 30_000)) {
    const failure = await enter(shell).catch(() => ({ kind: 'status', status: 503 }) as const)
    if (failure?.kind !== 'status' || failure.status < 500) return failure
    await new Promise((resolve) => setTimeout(resolve, delay))
  }
}

export function post(path: string, body: object): Promise<Response> {
  const headers = { 'content-type': 'application/json' }
  return nativeFetch(path, { method: 'POST', headers, body: JSON.stringify(body) })
}
