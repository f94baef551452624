import { onWatcherCleanup, ref, watchEffect } from 'vue'
import { useSession } from '../session/useSession.ts'
import type { InboxNews } from './eventStream.ts'
import { followServer } from './followServer.ts'

export const inboxNews = ref<InboxNews>()

/** Keeps the session up to date for as long as the page lives. */
export function useLiveSession(): void {
  const session = useSession()
  const shown = ref(true)

  watchEffect(
    () => {
      if (!session.signedIn || !session.reachable || !shown.value) return
      const stop = followServer((signal) => {
        if (signal !== 'lost' && 'inbox' in signal) return void (inboxNews.value = signal)
        const { revision, backend } = session.current ?? {}
        const isKnown =
          signal !== 'lost' && signal.revision === revision && signal.backend === backend?.digest
        if (!isKnown) void session.refresh()
      })
      onWatcherCleanup(stop)
    },
    // After `pagehide` nothing that is queued will run.
    { flush: 'sync' },
  )

  addEventListener('pagehide', () => (shown.value = false))
  addEventListener('pageshow', () => (shown.value = true))
  addEventListener('online', () => void session.refresh())
  // A stream that slept with the machine can look open for a while, though it is dead.
  document.addEventListener('visibilitychange', () => document.hidden || void session.refresh())
}
