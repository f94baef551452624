import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { usePermissions } from '../permissions/index.ts'

export interface Load<Data> {
  /** The latest answer. It stays while the next one loads, and when that fails. */
  data: Readonly<Ref<Data | undefined>>
  loading: Readonly<Ref<boolean>>
  /** Why the latest request failed, until one succeeds. */
  error: Readonly<Ref<Error | undefined>>
  /** Asks again. It never rejects: a failure goes to `error`. */
  reload(): Promise<void>
}

/**
 * Loads now, and again whenever the user's grants change, as those decide what the server answers.
 * Only the last request counts: `signal` aborts when a newer one starts or the calling scope ends.
 */
export function useLoad<Data>(load: (signal: AbortSignal) => Promise<Data>): Load<Data> {
  const data = shallowRef<Data>()
  const loading = shallowRef(false)
  const error = shallowRef<Error>()
  let latest: AbortController | undefined

  async function reload(): Promise<void> {
    latest?.abort()
    latest = new AbortController()
    const { signal } = latest
    // How a resource tells those who listed it of a write.
    signal.addEventListener('stale', reload)
    loading.value = true
    try {
      const answer = await load(signal)
      if (signal.aborted) return
      data.value = answer
      error.value = undefined
    } catch (cause) {
      if (signal.aborted) return
      error.value = cause instanceof Error ? cause : new Error(String(cause))
    }
    loading.value = false
  }

  watch(usePermissions().permissions, reload, { immediate: true })
  onScopeDispose(() => latest?.abort())

  return { data, loading, error, reload }
}
