import type { Inbox } from '@portico/shared/contract'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { coalesce } from '../session/coalesce.ts'
import { portalApi } from '../session/sessionApi.ts'
import { useSession } from '../session/useSession.ts'
import { inboxNews } from './useLiveSession.ts'

const RETRY_MS = 5000

/** The user's unread notices and their counts. They are not read until there is a reason to. */
export const useInbox = defineStore('portico:inbox', () => {
  const session = useSession()
  const last = shallowRef<Inbox>()
  let retry: ReturnType<typeof setTimeout> | undefined

  const refresh = coalesce(async () => {
    clearTimeout(retry)
    try {
      // A new sign-in opens a new stream, which starts with news.
      if (session.signedIn) last.value = await portalApi.get<Inbox>('/inbox')
    } catch {
      retry = setTimeout(refresh, RETRY_MS)
    }
  })

  /** What reaches a user follows from what they hold. */
  function holdings(): string {
    const { digest, backend, closedPaths, apps = [] } = session.current ?? {}
    return [digest, backend?.digest, closedPaths, apps.map(({ name }) => name)].join()
  }

  watch(holdings, refresh)
  watch(inboxNews, (news) => (news?.inbox || last.value) && refresh(), { immediate: true })

  return {
    notices: computed(() => last.value?.notices ?? []),
    counts: computed(() => last.value?.counts ?? []),
    refresh,
  }
})
