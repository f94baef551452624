import { appOfPath, type SessionApp } from '@portico/shared/contract'
import type { Host } from '@portico/shared/host'
import { onScopeDispose, shallowRef, watch } from 'vue'
import type { Router } from 'vue-router'
import type { useMenu } from '../../../state/menu/useMenu.ts'
import { isPinned, type Tab } from '../../../state/tabs/tab.ts'
import type { useTabs } from '../../../state/tabs/useTabs.ts'
import { createAddresses } from './createAddresses.ts'
import { createListeners, type Listeners } from './createListeners.ts'
import { createLocation } from './createLocation.ts'
import { historyEntries, type Entry } from './historyEntries.ts'

export interface Shell {
  router: Router
  menu: ReturnType<typeof useMenu>
  tabs: ReturnType<typeof useTabs>
}

/** The browser's history as one classic app sees it. Only the app on screen moves or hears it. */
export interface Navigation {
  history: History
  location: object
  listeners: Listeners
  /** Reactive. */
  visible(): boolean
  /** Joins the app, opened at `url`, to the portal's URL until the calling scope ends. */
  follow(host: Host, url: string): void
  /** Runs the app's start, during which its router may miss a move. */
  starting(start: Promise<void>): Promise<void>
}

export function createNavigation(release: SessionApp, { router, menu, tabs }: Shell): Navigation {
  const { name: app } = release
  const entries = historyEntries(app, router)
  const listeners = createListeners()
  const host = shallowRef<Host>()
  /** Where the app's router takes itself to be. */
  let believed: Entry = entries.current()
  let isStale = false
  /** Counts the moves that were not the app's own. */
  let moves = 0
  let isStarting = false
  let leavingFor: string | undefined
  /** Its hash router read the URL before it was known for one, and is on its way home. */
  let isAstray = false
  /** The entry that each of its tabs was left at. */
  const left = new WeakMap<Tab, Entry>()

  function isOwn(url: string): boolean {
    const node = host.value && menu.index.locate(menu.index.pathIn(tabs.forward(url)))
    return node?.type === 'page' && node.app === app
  }
  const addresses = createAddresses(release, isOwn)
  const isAt = (url: string): boolean => isOwn(url) && isOwn(addresses.of(url))
  // After Back, the browser's URL is ahead of the shell's router.
  const visible = (): boolean =>
    isAt(router.currentRoute.value.fullPath) && isAt(entries.current().url)

  function write(replace: boolean, data: unknown, to?: string | URL | null): void {
    const { origin, pathname, search, hash } = new URL(to ?? location.href, location.href)
    if (origin !== location.origin) {
      throw new DOMException(`${to} is not a URL of this portal.`, 'SecurityError')
    }
    const asked = pathname + search + hash
    const state: unknown = structuredClone(data)

    const from = visible() ? entries.current().url : believed.url
    if (addresses.learn(from, asked)) {
      // A router that leaves a state has noted its route by now.
      isAstray = isStarting && !isEmpty(state)
      believed = { url: addresses.of(from), state: null }
      return correct()
    }
    const url = hash && appOfPath(pathname) === app ? addresses.of(asked) : asked
    if (isAstray && url !== from) {
      isAstray = false
      if (replace) return correct()
    }

    if (visible() && isOwn(url)) {
      // Routers leave a state. Other code counts on qiankun to tell the app's router of its move.
      isStale ||= url !== believed.url && isEmpty(state)
      const tab = tabs.active
      believe(entries.write(url, state, replace))
      // A page that redirects to another gives up its tab, which would only redirect again.
      if (replace && tab && tab !== tabs.active && !isPinned(tab)) void tabs.remove([tab])
      return
    }
    isStale = true
    if (visible()) leaveFor(url, replace && appOfPath(pathname) === app)
    else if (isOwn(url)) believed = { url, state }
  }

  /** The shell shows another app, or 403. A router that finds its URL unchanged may ask again. */
  function leaveFor(url: string, replace: boolean): void {
    if (url === leavingFor) return
    leavingFor = url
    void tabs.go(url, { replace }).finally(() => ((leavingFor = undefined), resync()))
  }

  /** Leads the router back from a move that did not count. */
  function correct(): void {
    isStale = true
    if (visible()) believed = arrive()
    queueMicrotask(resync)
  }

  function believe(entry: Entry): void {
    believed = entry
    if (tabs.active) left.set(tabs.active, entry)
  }

  /** Tells the app's router of the URL, if it believes another. */
  function resync(): void {
    if (!visible()) {
      refuse()
      return void moves++
    }
    const previous = believed
    believe(arrive())
    if (!isStale && believed.url === previous.url && believed.id === previous.id) return
    isStale = false
    moves++
    listeners.tell(believed.state, previous.url, believed.url)
  }

  /** The URL is that of a page which the user holds, but its hash names one that they do not. */
  function refuse(): void {
    const url = router.currentRoute.value.fullPath
    if (isOwn(url) && !isAt(url)) void router.replace(addresses.of(url))
  }

  function arrive(): Entry {
    const entry = entries.current()
    const url = addresses.of(entry.url)
    if (entry.id && url === entry.url) return entry
    // Its tab was shown again, as it was left.
    const earlier = tabs.active && left.get(tabs.active)
    if (earlier?.id && earlier.url === url) return entries.restore(oneAfter(believed, earlier))
    return url === entry.url ? entry : entries.write(url, null, true)
  }

  const go = (delta = 0): void => void (visible() && entries.native.go(delta))
  const history: History = {
    get state() {
      return visible() ? entries.current().state : believed.state
    },
    get length() {
      return entries.native.length
    },
    scrollRestoration: 'auto',
    pushState: (state, _, url) => write(false, state, url),
    replaceState: (state, _, url) => write(true, state, url),
    go,
    back: () => go(-1),
    forward: () => go(1),
  }

  function follow(next: Host, url: string): void {
    host.value = next
    if (!visible()) believed = { url: addresses.of(url), state: null }
    onScopeDispose(() => (host.value = undefined))
    resync()
    watch([router.currentRoute, visible], resync, { flush: 'post' })
  }

  async function starting(start: Promise<void>): Promise<void> {
    const movesBefore = moves
    const wasVisible = visible()
    isStarting = true
    await start.finally(() => (isStarting = false))
    isStale ||= !wasVisible || moves !== movesBefore
    resync()
  }

  const own = createLocation({
    visible,
    url: () => believed.url,
    drop: () => (isStale = true),
    goesAstray(to) {
      const { pathname, search, hash } = new URL(to, location.href)
      if (!addresses.learn(entries.current().url, pathname + search + hash)) return false
      correct()
      return true
    },
  })
  return { history, location: own, listeners, visible, follow, starting }
}

function isEmpty(state: unknown): boolean {
  return !state || Object.keys(state).length === 0
}

/** When a guard refuses, vue-router 4 goes back by the difference of two entries' positions. */
function oneAfter(previous: Entry, entry: Entry): Entry {
  const { position } = Object(previous.state) as { position?: unknown }
  if (previous.id === entry.id || typeof position !== 'number') return entry
  return { ...entry, state: { ...Object(entry.state), position: position + 1 } }
}
