import { computed, reactive, watch, type Ref } from 'vue'
import type { Resource } from '../api/resources.ts'
import { useRecords, type Records } from '../records/useRecords.ts'
import { treeRows, withAncestors, type TreeKey, type TreeRow, type TreeShape } from './treeRows.ts'

/** A larger tree starts closed, as every open row costs time to draw. */
const OPEN_UP_TO = 300

interface TreeOptions<Item> {
  shape: TreeShape<Item>
  /** What the search looks in. */
  textsOf(item: Item): (string | null | undefined)[]
  startsOpen?(item: Item): boolean
}

interface TreeRecords<Item> extends Records<Item, 'search' | 'enabled'> {
  rows: Readonly<Ref<TreeRow<Item>[]>>
  isOpen(item: Item): boolean
  toggle(item: Item): void
  addBelow(parent: Item): void
}

/** A list of records that make a tree. It comes whole, and is searched here. */
export function useTreeRecords<Item extends { enabled: boolean }>(
  resource: Resource<Item, never, { enabled: boolean }>,
  { shape, textsOf, startsOpen = () => true }: TreeOptions<NoInfer<Item>>,
): TreeRecords<Item> {
  const records = useRecords(resource, {
    filters: ['search', 'enabled'],
    async load({ search = '', enabled }, signal) {
      const { items } = await resource.list({}, signal)
      const matches = (item: Item): boolean =>
        (!enabled || enabled === String(item.enabled)) &&
        textsOf(item).some((text) => text?.toLowerCase().includes(search.toLowerCase()))
      return { items: withAncestors(items, shape, matches), total: items.filter(matches).length }
    },
  })
  const { list, editing } = records

  const chosen = reactive(new Map<TreeKey, boolean>())
  watch(
    () => list.query,
    () => chosen.clear(),
  )

  function isOpen(item: Item): boolean {
    const isFiltered = Boolean(list.query.search ?? list.query.enabled)
    const byDefault = isFiltered || (list.items.length <= OPEN_UP_TO && startsOpen(item))
    return chosen.get(shape.keyOf(item)) ?? byDefault
  }

  return {
    ...records,
    rows: computed(() => treeRows(list.items, shape, isOpen)),
    isOpen,
    toggle: (item) => void chosen.set(shape.keyOf(item), !isOpen(item)),
    addBelow(parent) {
      chosen.set(shape.keyOf(parent), true)
      editing.value = { parent }
    },
  }
}
