import type { HistoryState, Router } from 'vue-router'

/** An entry of the browser's history. Those that the app did not write have no id and no state. */
export interface Entry {
  url: string
  state: unknown
  id?: number
}

export interface HistoryEntries {
  native: History
  current(): Entry
  write(url: string, state: unknown, replace: boolean): Entry
  /** Makes the current entry a copy of an earlier one. */
  restore(entry: Entry): Entry
}

/** Read before any app is given another in its place. */
const native = window.history

/** Keeps an app's state inside that of the shell's router, so that neither overwrites the other. */
export function historyEntries(app: string, router: Router): HistoryEntries {
  const key = `classic:${app}`

  function current(): Entry {
    const url = location.pathname + location.search + location.hash
    // The shell's router carries the state over when it replaces an entry with another URL.
    const stored = native.state?.[key] as Entry | undefined
    return stored?.url === url ? stored : { url, state: null }
  }

  /**
   * Routers read `location` straight after writing, so this cannot wait for the shell's guards.
   * They have nothing to decide about a move among the pages of one classic app.
   */
  function store(entry: Entry, replace: boolean): Entry {
    // The router's type is narrower than what the browser can store.
    const state = { [key]: { ...entry, state: entry.state as HistoryState } }
    router.options.history[replace ? 'replace' : 'push'](entry.url, state)
    if (router.currentRoute.value.fullPath !== entry.url) {
      router.currentRoute.value = router.resolve(entry.url) as Router['currentRoute']['value']
    }
    return entry
  }

  return {
    native,
    current,
    write: (url, state, replace) => store({ url, state, id: 1 + Math.random() }, replace),
    restore: (entry) => store(entry, true),
  }
}
