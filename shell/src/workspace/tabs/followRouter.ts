import { onScopeDispose, watch } from 'vue'
import { useRouter, type RouteLocationNormalized } from 'vue-router'
import { useMenu } from '../../state/menu/useMenu.ts'
import { SIGN_IN } from '../../state/paths.ts'
import { sessionApi } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import { survivesHiding } from '../../state/tabs/cache.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { tabDialog } from '../../ui/focus/tabDialogs.ts'

/** Shows the tab that the URL names, and gives the pages concerned their say before it changes. */
export function followRouter(): void {
  const router = useRouter()
  const tabs = useTabs()
  const menu = useMenu()
  const session = useSession()
  const isOutside = (path: string): boolean => path === SIGN_IN || menu.isVisit(path)

  async function pagesAgree({ path, fullPath }: RouteLocationNormalized): Promise<boolean> {
    if (isOutside(path)) return true
    const [from, to] = [tabs.active, tabs.find(fullPath)]
    if (from && from !== to) from.hasDialog = showsDialog()
    const dropsPage = from?.view && from !== to && !survivesHiding(from)
    if (dropsPage && !(await from.view?.mayClose())) return false
    return to?.view?.navigate(fullPath) ?? true
  }

  onScopeDispose(router.beforeResolve(pagesAgree))
  const { currentRoute: route } = router
  watch(
    () => !isOutside(route.value.path) && route.value,
    (to) => to && follow(to.fullPath),
    { immediate: true, flush: 'sync' },
  )

  function follow(url: string): void {
    tabs.show(url)
    if (tabs.shownUrl && tabs.shownUrl !== url) void router.replace(tabs.shownUrl)
    // The server asks the back end about a user only when they act, and a step may call nothing.
    else if (session.current?.backend) sessionApi.accessTo(url).catch(() => {})
  }

  // A page that closes or replaces itself may leave one URL twice in a row. A classic app may mean to.
  onScopeDispose(
    router.options.history.listen((to, from, { delta }) => {
      const isRepeat = to === from && menu.index.formatAt(menu.index.pathIn(to)) !== 'classic'
      if (isRepeat && delta) router.go(Math.sign(delta))
    }),
  )
}

function showsDialog(): boolean {
  return Boolean(tabDialog() ?? document.querySelector('main .portico-modal:not([hidden])'))
}
