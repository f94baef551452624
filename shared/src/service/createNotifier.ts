import type { ScopedRow } from '../access/index.ts'
import type { Problem } from '../contract/index.ts'
import type { LocalText } from '../i18n/index.ts'
import { TIMEOUT_MS } from './askPortal.ts'

const RETRY_MS = [500, 2000, 8000, 30_000]

/** Some users by their ids, or the holders of a code. With `row`, those whose scope has that row. */
export type Audience = { users: readonly (number | string)[] } | { code: string; row?: ScopedRow }

export interface Notice {
  to: Audience
  /** Users who need not be told, such as the one who acted. */
  except?: readonly (number | string)[]
  text: LocalText
  /** A path of the portal, such as `/orders/list/7`. */
  link: string
  /** A second notice with the same key is dropped. By default a random one. */
  key?: string
}

export interface NotifierOptions {
  portal: string | URL
  app: string
  /** A notice token of the app. */
  token: string
  /** Hears of each call that was refused or given up. By default `console.warn`. */
  onError?: (error: Error) => void
}

/** Neither call rejects, so neither needs awaiting. Each resolves to whether the portal took it. */
export interface Notifier {
  notify(notice: Notice): Promise<boolean>
  /** Replaces the count on the menu item at `path`. A user sees the sum of the parts that reach them. */
  setCount(path: string, parts: readonly { to: Audience; count: number }[]): Promise<boolean>
}

export function createNotifier(options: NotifierOptions): Notifier {
  const { portal, app, token, onError = console.warn } = options
  const counts = new Map<string, { body: object; sent: Promise<boolean> }>()

  /** Gives what went wrong, if anything, and whether that may pass. */
  async function call(method: string, path: string, body: object) {
    if (!URL.canParse(String(portal))) {
      return { error: new Error(`The option portal is no URL: “${portal}”.`), mayPass: false }
    }
    try {
      const response = await fetch(new URL(path, portal), {
        method,
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: JSON.stringify(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      })
      if (response.status === 204) return undefined
      const { detail = '' } = (await response.json().catch(() => ({}))) as Partial<Problem>
      const error = new Error(`The portal answered ${response.status} to ${path}. ${detail}`.trim())
      return { error, mayPass: response.status >= 500 }
    } catch (cause) {
      const error = new Error(`The portal at ${portal} could not be reached.`, { cause })
      return { error, mayPass: true }
    }
  }

  async function send(method: string, path: string, bodyNow: () => object): Promise<boolean> {
    for (let retries = 0; ; retries++) {
      const failure = await call(method, path, bodyNow())
      if (!failure) return true
      if (!failure.mayPass || retries === RETRY_MS.length) {
        onError(failure.error)
        return false
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS[retries]))
    }
  }

  return {
    notify({ key = crypto.randomUUID(), ...notice }) {
      return send('POST', `/api/notices/${app}`, () => ({
        ...notice,
        key,
        text: onOneLine(notice.text),
      }))
    },

    // One call at a time for each path, always with the newest parts, so that no older ones win.
    setCount(path, parts) {
      const count = counts.get(path) ?? { body: {}, sent: Promise.resolve(false) }
      count.body = { path, parts }
      if (counts.has(path)) return count.sent

      async function sendNewest(): Promise<boolean> {
        let tried: object | undefined
        let isTaken = false
        while (tried !== count.body) {
          isTaken = await send('PUT', `/api/counts/${app}`, () => (tried = count.body))
        }
        counts.delete(path)
        return isTaken
      }
      counts.set(path, count)
      return (count.sent = sendNewest())
    },
  }
}

/** A text often quotes what a user typed, and the portal would refuse it for one pasted tab. */
function onOneLine(text: LocalText): LocalText {
  const lines = Object.entries(text).map(([tag, one]) => [tag, one?.replace(/\p{Cc}+/gu, ' ')])
  return Object.fromEntries(lines)
}
