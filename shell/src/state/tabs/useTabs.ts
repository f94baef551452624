import { carryPath, matchPath, pathOf, plainPathOf } from '@portico/shared/contract'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { isNavigationFailure, NavigationFailureType, useRouter } from 'vue-router'
import { useMenu } from '../menu/useMenu.ts'
import { HOME } from '../paths.ts'
import { tabsToUnload } from './cache.ts'
import { useSession } from '../session/useSession.ts'
import { createTab, isPinned, type Tab } from './tab.ts'

/** The open tabs. Nothing here asks the user: see `useTabActions` for that. */
export const useTabs = defineStore('portico:tabs', () => {
  const router = useRouter()
  const menu = useMenu()
  const session = useSession()
  const unsorted = shallowRef<Tab[]>([])
  /** What the workspace shows. It follows the URL, except to the sign-in page. */
  const shownUrl = ref<string>()
  let visits = 0
  const pathIn = (url: string): string => menu.index.pathIn(url)

  const all = computed(() =>
    unsorted.value.toSorted((a, b) => Number(isPinned(b)) - Number(isPinned(a))),
  )
  const shownPath = computed(() => shownUrl.value && pathIn(shownUrl.value))
  const active = computed(() => all.value.find(({ path }) => path === shownPath.value))
  /** Neither the sign-in page nor an open page covers the workspace. */
  const inView = computed(() => session.signedIn && !menu.isVisit(router.currentRoute.value.path))

  function find(url: string): Tab | undefined {
    const path = pathIn(url)
    const exact = unsorted.value.find((tab) => tab.path === path)
    const { locate, tabKeyOf } = menu.index
    if (exact || !locate(path)) return exact
    return unsorted.value.find((tab) => tabKeyOf(tab.path) === tabKeyOf(path))
  }

  /** Where a URL leads, once pages have moved. A tab that is in memory keeps its page, and its work. */
  function forward(url: string, hops = 2): string {
    const path = pathOf(url)
    const move = matchPath(session.current?.backend?.moves ?? [], path)
    const isInMemory = unsorted.value.some((tab) => tab.loaded && tab.path === path)
    if (!move?.to || hops === 0 || isInMemory) return url
    return forward(carryPath(path, move.path, move.to) + url.slice(path.length), hops - 1)
  }

  /** The URL of the open tab with that path or menu item, or else `url` itself. */
  function asLeft(url: string): string {
    const [tab, path] = [find(url), pathIn(url)]
    const isItsItem = tab?.node.type === 'page' && plainPathOf(tab.node.path) === path
    return tab && (tab.path === path || isItsItem) ? tab.url : url
  }

  /** Opens a tab for `url` without showing it, unless there is one or the menu has no such page. */
  function add(asked: string): Tab | undefined {
    const url = forward(asked)
    const node = menu.index.locate(pathIn(url))
    if (node && !find(url)) unsorted.value = [...all.value, createTab(url, pathIn(url), node)]
    return find(url)
  }

  function show(asked: string): void {
    const url = forward(asked)
    const tab = add(url)
    const path = pathIn(url)
    if (tab && tab.path !== path) Object.assign(tab, { path, node: menu.index.locate(path) })
    if (tab) Object.assign(tab, { url, loaded: true, lastVisit: ++visits, formerTitle: undefined })
    shownUrl.value = url
    for (const stale of tabsToUnload(all.value.filter((other) => other !== tab))) {
      stale.loaded = false
    }
  }

  /** For a page that opens another. A bare path finds that page's tab as it was left. */
  async function go(asked: string, { replace = false } = {}): Promise<boolean> {
    const url = forward(asked)
    const resumes = url === pathOf(url) && (!active.value || find(url) !== active.value)
    const target = resumes ? asLeft(url) : url
    const failure = await router[replace ? 'replace' : 'push'](target)
    if (isNavigationFailure(failure, NavigationFailureType.aborted)) return false
    return active.value ? active.value === find(target) : shownPath.value === pathIn(target)
  }

  /**
   * If the active tab is among them, `next` is shown, or else the tab that was used before.
   * Unless that is a `step` of its own in the history, Back does not lead to the closed page.
   */
  async function remove(tabs: Tab[], next?: string, { step = false } = {}): Promise<void> {
    const wasActive = tabs.some((tab) => tab === active.value)
    unsorted.value = all.value.filter((tab) => !tabs.includes(tab))
    if (!wasActive) return
    const url = next ?? all.value.toSorted((a, b) => a.lastVisit - b.lastVisit).at(-1)?.url ?? HOME
    show(url)
    await router[step ? 'push' : 'replace'](url)
  }

  /** Starts these pages afresh: the active one now, the others when they are next shown. */
  function reset(tabs: Tab[]): void {
    for (const tab of tabs) {
      Object.assign(tab, { unsaved: false, loaded: tab === active.value })
      tab.generation++
    }
  }

  function move(tab: Tab, place: number): void {
    unsorted.value = all.value.filter((other) => other !== tab).toSpliced(place, 0, tab)
  }

  return {
    all,
    active,
    shownUrl,
    shownPath,
    inView,
    find,
    forward,
    asLeft,
    add,
    show,
    go,
    remove,
    reset,
    move,
  }
})
