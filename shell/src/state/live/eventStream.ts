/** The user's notices or counts may have changed. With `inbox` false, there are none. */
export interface InboxNews {
  inbox: boolean
}

export interface SessionNews {
  revision: number
  /** No write after this earlier revision concerns the session. */
  since?: number
  /** The digest of what the back end gives it. */
  backend?: string
}

/** `lost` when the stream or session ended. */
export type Signal = SessionNews | InboxNews | 'lost'

const RECONNECT_MS = 1000
const MAX_RECONNECT_MS = 8000
/** The server speaks every 20 s, so a longer silence is a connection that died unnoticed. */
const SILENCE_MS = 50_000

/** Follows `/api/events` until the returned function is called. */
export function openEventStream(onSignal: (signal: Signal) => void): () => void {
  let source: EventSource | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let delay = RECONNECT_MS

  function open(): void {
    source = new EventSource('/api/events?inbox')
    source.addEventListener('revision', hear)
    source.addEventListener('inbox', hear)
    source.addEventListener('signed-out', lose)
    // EventSource gives up for good after an error status, as a restarting proxy sends.
    source.addEventListener('error', lose)
    after(SILENCE_MS, lose)
  }

  function hear({ data }: MessageEvent<string>): void {
    delay = RECONNECT_MS
    after(SILENCE_MS, lose)
    onSignal(JSON.parse(data) as Signal)
  }

  function lose(): void {
    source?.close()
    after(delay, open)
    delay = Math.min(delay * 2, MAX_RECONNECT_MS)
    onSignal('lost')
  }

  function after(ms: number, action: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(action, ms)
  }

  open()
  return () => {
    clearTimeout(timer)
    source?.close()
  }
}
