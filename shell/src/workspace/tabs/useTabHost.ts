import { pathOf } from '@portico/shared/contract'
import { watchSyncEffect, type Ref } from 'vue'
import { useRouter } from 'vue-router'
import type { ViewOptions } from '../../loader/useView.ts'
import { useMenu } from '../../state/menu/useMenu.ts'
import type { Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import type { ViewControls } from '../../state/tabs/ViewControls.ts'
import { useTabActions } from './useTabActions.ts'

/** Joins a tab and its page. Only the page on screen can change the browser's URL. */
export function useTabHost(
  tab: Tab,
  view: Readonly<Ref<ViewControls | null>>,
): ViewOptions['host'] {
  const router = useRouter()
  const menu = useMenu()
  const tabs = useTabs()
  const actions = useTabActions()
  const close = (next?: string) => actions.close([tab], next, { byPage: true })
  watchSyncEffect(() => (tab.view = view.value ?? undefined))

  async function moveHidden(url: string): Promise<boolean> {
    const moved = tabs.find(url) === tab && ((await tab.view?.navigate(url)) ?? true)
    if (moved) Object.assign(tab, { url, path: menu.index.pathIn(url) })
    return moved
  }

  async function giveWayTo(url: string): Promise<boolean> {
    const place = tabs.all.indexOf(tab)
    const isNew = !tabs.find(url)
    const closed = await close(url === pathOf(url) ? tabs.asLeft(url) : url)
    const successor = closed && isNew && tabs.find(url)
    if (successor) tabs.move(successor, place)
    return closed
  }

  return {
    navigate(href, replace) {
      const url = router.resolve(href).fullPath
      if (tab !== tabs.active) return moveHidden(url)
      return replace && tabs.find(url) !== tab ? giveWayTo(url) : tabs.go(url, { replace })
    },
    go: (delta) => tab === tabs.active && router.go(delta),
    setTitle: (title) => (tab.title = title),
    setUnsaved: (unsaved) => (tab.unsaved = unsaved),
    setTyped: (typed) => (tab.typed = typed),
    close: () => close(),
  }
}
