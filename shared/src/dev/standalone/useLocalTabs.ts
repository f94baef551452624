import { computed, ref, shallowReactive, watchEffect, type Ref } from 'vue'
import type { AppManifest } from '../../core/app/manifest.ts'
import type { LocalPortal } from './createLocalPortal.ts'

export interface LocalTab {
  key: string
  url: string
  unsaved: boolean
  view?: { navigate(url: string): Promise<boolean>; mayClose(): Promise<boolean> } | null
}

export interface LocalTabs {
  url: Readonly<Ref<string>>
  /** The pages in memory: the one at `url`, and those that the portal would keep. */
  tabs: ReadonlyMap<string, LocalTab>
  active: Readonly<Ref<LocalTab | undefined>>
  /** Where closing a tab leads: to its page's parent, as that was left, or else to the start. */
  urlBehind(tab: LocalTab): string
  /** Goes to a URL, for the user or for the page in the tab `asker`. */
  go(to: string, replace?: boolean, asker?: LocalTab): Promise<boolean>
}

/** Keeps pages in memory by the portal's rules. There is no tab bar, so the menu brings them back. */
export function useLocalTabs(
  { pageAt, tabOf, holds }: LocalPortal,
  pages: AppManifest['pages'],
): LocalTabs {
  const here = (): string => location.pathname + location.search + location.hash
  const url = ref(here())
  const tabs = shallowReactive(new Map<string, LocalTab>())
  const active = computed(() => tabs.get(tabOf(url.value)))
  const isKept = (tab: LocalTab): boolean => tab.unsaved || pageAt(tab.url)?.keepAlive === true

  function mayOpen(at: string): boolean {
    const page = pageAt(at)
    return page !== undefined && holds(page)
  }

  watchEffect(() => {
    const key = tabOf(url.value)
    if (!tabs.has(key) && mayOpen(url.value)) {
      tabs.set(key, shallowReactive({ key, url: url.value, unsaved: false }))
    }
    for (const tab of tabs.values()) {
      if (!mayOpen(tab.url) || (tab.key !== key && !isKept(tab))) tabs.delete(tab.key)
    }
  })

  async function move(tab: LocalTab | undefined, to: string): Promise<boolean> {
    if (!tab || tab.url === to) return true
    if ((await tab.view?.navigate(to)) === false) return false
    tab.url = to
    return true
  }

  addEventListener('popstate', () => {
    url.value = here()
    void move(active.value, url.value)
  })

  async function go(to: string, replace = false, asker?: LocalTab): Promise<boolean> {
    const [from, target] = [active.value, tabs.get(tabOf(to))]
    if (asker && asker !== from) return asker === target && move(asker, to)

    const drops = from && from !== target && (replace || !isKept(from))
    if (drops && (await from.view?.mayClose()) === false) return false
    if (!(await move(target, to))) return false
    history[replace || to === url.value ? 'replaceState' : 'pushState'](null, '', to)
    url.value = to
    if (drops) tabs.delete(from.key)
    return true
  }

  function urlBehind(tab: LocalTab): string {
    const parent = pages.find(({ key }) => key === pageAt(tab.url)?.parent)
    if (!parent || parent.hidden || !holds(parent)) return '/'
    return tabs.get(tabOf(parent.path))?.url ?? parent.path
  }

  return { url, tabs, active, urlBehind, go }
}
