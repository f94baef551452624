import type { Tab } from './tab.ts'

/** How many hidden pages stay in memory, not counting those that hold work. */
const CACHE_LIMIT = 15

const holdsWork = ({ unsaved, hasDialog = false }: Tab): boolean => unsaved || hasDialog

export function survivesHiding(tab: Tab): boolean {
  return holdsWork(tab) || tab.node.type === 'frame' || tab.node.keepAlive
}

/** The hidden pages to free: those that are not kept alive, and the least recently used. */
export function tabsToUnload(hidden: Tab[]): Tab[] {
  const loaded = hidden.filter((tab) => tab.loaded && !holdsWork(tab))
  const kept = loaded
    .filter(survivesHiding)
    .sort((a, b) => b.lastVisit - a.lastVisit)
    .slice(0, CACHE_LIMIT)
  return loaded.filter((tab) => !kept.includes(tab))
}
