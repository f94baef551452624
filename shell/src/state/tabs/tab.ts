import { shallowReactive } from 'vue'
import { localise } from '../../locales/i18n.ts'
import type { Destination } from '../menu/indexMenu.ts'
import type { ViewControls } from './ViewControls.ts'

/**
 * One open page or record. Its path is its identity: a change of query stays in the tab. The tab of a
 * classic app or a site stands for many paths, and its own follows the app's.
 */
export interface Tab {
  readonly id: number
  path: string
  url: string
  node: Destination
  /** The page's own choice, which replaces the menu's. */
  title?: string
  /** The title that it had before a reload, until it is shown. */
  formerTitle?: string
  unsaved: boolean
  /** It was left with a dialog open, which may hold text that the page has not called unsaved. */
  hasDialog?: boolean
  pinnedByUser: boolean
  /** Its app cannot say what is unsaved, and has text in a field: see `watchTyping`. */
  typed?: boolean
  /** Counts up with each visit to any tab. */
  lastVisit: number
  /** Whether its page is in memory. */
  loaded: boolean
  /** A change starts its page afresh. */
  generation: number
  view?: ViewControls
}

let lastId = 0

export function createTab(url: string, path: string, node: Destination): Tab {
  return shallowReactive({
    id: ++lastId,
    path,
    url,
    node,
    unsaved: false,
    pinnedByUser: false,
    lastVisit: 0,
    loaded: false,
    generation: 0,
  })
}

export function appOf({ node }: Tab): string | undefined {
  return node.type === 'page' ? node.app : undefined
}

export function titleOf({ title, formerTitle, node }: Tab): string {
  return title || formerTitle || localise(node.title)
}

export function holdsText({ unsaved, typed = false }: Tab): boolean {
  return unsaved || typed
}

/** An admin can pin a list for everyone. The records under a pattern they cannot. */
export function isPinnedByMenu({ node }: Tab): boolean {
  return node.pinned && !(node.type === 'page' && node.path.includes(':'))
}

export function isPinned(tab: Tab): boolean {
  return tab.pinnedByUser || isPinnedByMenu(tab)
}
