import type { MenuNode } from '@portico/shared/contract'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useInbox } from '../live/useInbox.ts'
import { useMenu } from './useMenu.ts'

/** The counts that services have set, on the items of the menu. */
export const useCounts = defineStore('portico:counts', () => {
  const inbox = useInbox()
  const menu = useMenu()

  const placed = computed(() => {
    const own = new Map<string, number>()
    const above = new Set<string>()
    for (const { path, count } of inbox.counts) {
      const node = menu.index.locate(path)
      if (!node || !menu.index.visible.includes(node)) continue
      own.set(node.key, count + (own.get(node.key) ?? 0))
      for (const { key } of menu.index.trailOf(node).slice(0, -1)) above.add(key)
    }
    return { own, above }
  })

  return {
    countOn: ({ key }: MenuNode): number | undefined => placed.value.own.get(key),
    hasCountInside: ({ key }: MenuNode): boolean => placed.value.above.has(key),
  }
})
