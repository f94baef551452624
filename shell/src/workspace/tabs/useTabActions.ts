import { isPinned, isPinnedByMenu, type Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { mayDiscard } from './mayDiscard.ts'

export interface TabAction {
  /** Its key under `tabs` in the messages. */
  name: string
  icon: string
  enabled: boolean
  run(): unknown
}

export interface TabActions {
  /** Resolves to false when the user or a page refuses. Back undoes it, unless a page asked for it. */
  close(tabs: Tab[], next?: string, options?: { byPage?: boolean }): Promise<boolean>
  /** What a tab's menu offers. Without a tab, it is the menu of the home page. */
  actionsOf(tab: Tab | undefined): TabAction[]
}

export function useTabActions(): TabActions {
  const tabs = useTabs()

  async function close(closing: Tab[], next?: string, { byPage = false } = {}): Promise<boolean> {
    if (!(await mayDiscard(closing))) return false
    await tabs.remove(closing, next, { step: !byPage })
    return true
  }

  function closeAction(name: string, icon: string, among: Tab[], next?: string): TabAction {
    const closing = among.filter((tab) => !isPinned(tab))
    return { name, icon, enabled: closing.length > 0, run: () => close(closing, next) }
  }

  function moveAction(name: string, icon: string, tab: Tab, step: number): TabAction {
    const place = tabs.all.indexOf(tab) + step
    const neighbour = tabs.all[place]
    const enabled = neighbour !== undefined && isPinned(neighbour) === isPinned(tab)
    return { name, icon, enabled, run: () => tabs.move(tab, place) }
  }

  function actionsOf(tab: Tab | undefined): TabAction[] {
    const closeAll = closeAction('closeAll', 'folder-delete', tabs.all)
    if (!tab) return [closeAll]
    const others = tabs.all.filter((other) => other !== tab)
    const toTheRight = tabs.all.slice(tabs.all.indexOf(tab) + 1)
    return [
      {
        name: 'refresh',
        icon: 'refresh-right',
        enabled: true,
        run: async () => (await mayDiscard([tab])) && tabs.reset([tab]),
      },
      {
        name: isPinned(tab) ? 'unpin' : 'pin',
        icon: 'collection-tag',
        enabled: !isPinnedByMenu(tab),
        run: () => (tab.pinnedByUser = !tab.pinnedByUser),
      },
      moveAction('moveLeft', 'back', tab, -1),
      moveAction('moveRight', 'right', tab, 1),
      closeAction('close', 'close', [tab]),
      closeAction('closeOthers', 'switch', others, tab.url),
      closeAction('closeRight', 'd-arrow-right', toTheRight, tab.url),
      closeAll,
    ]
  }

  return { close, actionsOf }
}
