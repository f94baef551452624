import { onWatcherCleanup, ref, watchEffect } from 'vue'
import { useSession } from '../session/useSession.ts'
import type { InboxNews } from './eventStream.ts'
import { followServer } from './followServer.ts'
import { isCurrent } from './isCurrent.ts'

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
        if (signal === 'lost' || !isCurrent(session.current, signal)) void session.refresh()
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
