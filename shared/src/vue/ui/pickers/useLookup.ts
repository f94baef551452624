import { computed, inject, onScopeDispose, shallowReactive, shallowRef, watch, type Ref } from 'vue'
import { LOOKUP_PAGE_SIZE } from '../../../contract/lookups.ts'
import { appKey } from '../../api/appKey.ts'

export type LookupKind = 'users' | 'departments'

interface Lookup<Entry> {
  /** What the search has found so far. */
  found: Readonly<Ref<Entry[]>>
  /** Every entry that has been seen, and those that are chosen. Null when there is no such entry. */
  known: ReadonlyMap<number, Entry | null>
  loading: Readonly<Ref<boolean>>
  hasMore: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
  search(text: string): Promise<void>
  loadMore(): Promise<void>
}

/** Searches the portal's directory a page at a time, and finds the entries with the `chosen` ids. */
export function useLookup<Entry extends { id: number }>(
  kind: LookupKind,
  chosen: Readonly<Ref<number[]>>,
): Lookup<Entry> {
  const app = inject(appKey)
  const pages = shallowRef<Entry[][]>([])
  const known = shallowReactive(new Map<number, Entry | null>())
  const loading = shallowRef(false)
  const error = shallowRef<Error>()
  const hasMore = computed(() => pages.value.at(-1)?.length === LOOKUP_PAGE_SIZE)
  let searched = ''
  let running: AbortController | undefined
  onScopeDispose(() => running?.abort())

  async function ask(params: object, signal?: AbortSignal): Promise<Entry[]> {
    if (!app) throw new Error('A picker works only in a view of a Portico app.')
    const url = `/api/directory/${app.name}/${kind}`
    const reply = await app.api.get(url, { baseURL: '', params, ...(signal && { signal }) })
    // Many teams add an interceptor that turns each reply into its body.
    const { items }: { items: Entry[] } = reply.data ?? reply
    for (const entry of items) known.set(entry.id, entry)
    return items
  }

  async function loadAfter(before: Entry[][]): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    loading.value = true
    const outcome = await ask({ search: searched, page: before.length + 1 }, signal).then(
      (page) => ({ pages: [...before, page], error: undefined }),
      (error: Error) => ({ pages: before, error }),
    )
    if (signal.aborted) return
    pages.value = outcome.pages
    error.value = outcome.error
    loading.value = false
  }

  async function nameChosen(): Promise<void> {
    const unknown = chosen.value.filter((id) => !known.has(id))
    try {
      while (unknown.length > 0) {
        const ids = unknown.splice(0, LOOKUP_PAGE_SIZE)
        await ask({ ids: ids.join() })
        for (const id of ids) if (!known.has(id)) known.set(id, null)
      }
    } catch (failure) {
      error.value = failure as Error
    }
  }
  watch(chosen, nameChosen, { immediate: true })

  return {
    // An entry that was added between two requests moves another on to the next page.
    found: computed(() => [...new Map(pages.value.flat().map((one) => [one.id, one])).values()]),
    known,
    loading,
    hasMore,
    error,
    async search(text) {
      searched = text.trim().slice(0, 200)
      await Promise.all([loadAfter([]), nameChosen()])
    },
    async loadMore() {
      if (hasMore.value && !loading.value) await loadAfter(pages.value)
    },
  }
}
