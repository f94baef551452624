import { watch } from 'vue'
import { i18n } from '../../locales/i18n.ts'
import type { Destination, MenuIndex } from '../../state/menu/indexMenu.ts'
import { useMenu } from '../../state/menu/useMenu.ts'
import { appOf, holdsText, titleOf, type Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { notify } from '../../ui/notify.ts'

/** Keeps the tabs in step with what the user may open. */
export function followMenu(): void {
  const menu = useMenu()
  const tabs = useTabs()

  function follow(index: MenuIndex): void {
    const revoked = tabs.all.filter((tab) => isGone(tab, index.locate(tab.path)))
    let next: string | undefined
    for (const tab of revoked) {
      // The same item of the menu may now open in another app.
      const item = index.visible.find(({ key }) => key === tab.node.key)
      const url = item?.type === 'page' && item.app !== appOf(tab) && index.urlOf(item)
      if (!url || holdsText(tab)) tellOf(tab, url ? 'tabs.replaced' : 'tabs.revoked')
      if (url && tabs.add(url) && tab === tabs.active) next = url
    }

    for (const tab of tabs.all) {
      const node = index.locate(tab.path) ?? tab.node
      if (contentOf(node) !== contentOf(tab.node)) {
        if (holdsText(tab) && !revoked.includes(tab)) tellOf(tab, 'tabs.replaced')
        tabs.reset([tab])
      }
      tab.node = node
    }
    void tabs.remove(revoked, next)
    for (const url of index.pinnedUrls) tabs.add(url)
    // The page that showed 403 may just have been granted.
    if (tabs.shownUrl && !tabs.active?.loaded) tabs.show(tabs.shownUrl)
  }

  // At once, so that nothing renders a page that the user no longer holds.
  watch(() => menu.index, follow, { immediate: true, flush: 'sync' })
}

/** A notice of lost work stays until it is closed, as the user may be in another window. */
function tellOf(tab: Tab, key: string): void {
  const { t } = i18n.global
  const what = t(key, { title: titleOf(tab) })
  if (holdsText(tab)) notify(t('tabs.lost', { what }), 0)
  else notify(what)
}

/** The main page of a site or a classic app covers the route of one that has left the menu, but is not what was open. */
function isGone(tab: Tab, node: Destination | undefined): boolean {
  const isMain = (one: Destination) => one.type === 'page' && one.path === `/${one.app}/*`
  return !node || (isMain(node) && !isMain(tab.node))
}

function contentOf(node: Destination): string {
  return node.type === 'page' ? node.page : node.url
}
