import { onScopeDispose, watch } from 'vue'
import type { LocationQueryRaw, RouteLocationRaw } from 'vue-router'
import type { View } from './adoptView.ts'

/** RuoYi names a tab by its route. */
interface Named {
  path?: string
  title?: string
}

/** RuoYi's `$tab`, over the tabs of one app. Those of other apps are not its to close. */
export function createTabs() {
  const views = new Set<View>()
  /** What `openPage` has called a path. */
  const titles = new Map<string, string>()
  let latest: View | undefined

  const pathOf = ({ router }: View): string => router.currentRoute.value.path

  /** The tab that was last opened or shown. */
  function current(): View {
    if (!latest) throw new Error('No page of this app is open yet.')
    return latest
  }

  /** Until the calling scope ends. */
  function add(view: View): void {
    views.add((latest = view))
    watch(view.page.active, (active) => active && (latest = view), { flush: 'sync' })
    view.router.afterEach(({ path }) => (view.page.title.value ??= titles.get(path)))
    onScopeDispose(() => views.delete(view))
  }

  function tabFor(own: () => View) {
    const find = (named?: Named): View | undefined =>
      named?.path ? [...views].find((view) => pathOf(view) === named.path) : own()

    /** `pick` is given the tabs in the order in which they opened, and the place of the named one. */
    const closing = (pick: (all: View[], at: number) => View[]) => async (named?: Named) => {
      const [all, view] = [[...views], find(named)]
      for (const { page } of view ? pick(all, all.indexOf(view)) : []) await page.close()
    }
    const closePage = closing((all, at) => all.slice(at, at + 1))

    return {
      async openPage(title: string, path: string, query?: LocationQueryRaw) {
        titles.set(path, title)
        await own().router.push({ path, query })
      },
      closeOpenPage: (to?: RouteLocationRaw) => (to ? own().router.replace(to) : closePage()),
      refreshPage: async (named?: Named) => find(named)?.refresh(),
      updatePage(named: Named) {
        const view = find(named)
        if (view && named.title) view.page.title.value = named.title
      },
      closePage,
      closeAllPage: closing((all) => all),
      closeOtherPage: closing((all, at) => all.toSpliced(at, 1)),
      closeLeftPage: closing((all, at) => all.slice(0, at)),
      closeRightPage: closing((all, at) => all.slice(at + 1)),
    }
  }

  return { current, add, tabFor }
}
