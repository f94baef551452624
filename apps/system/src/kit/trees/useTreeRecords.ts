import { shallowRef, type Ref } from 'vue'
import type { TreeResource } from '../../api/resources.ts'
import { useAskingTree } from '../consequences/askingFirst.ts'
import { hasText } from '../records/hasText.ts'
import { useRecords, type Records } from '../records/useRecords.ts'
import type { Nesting } from './places.ts'
import { withAncestors } from './treeRows.ts'
import { useTreeMoves, type TreeMoves } from './useTreeMoves.ts'
import { useTreeView, type TreeView } from './useTreeView.ts'

interface TreeOptions<Item> {
  /** Whose codes gate the buttons. */
  kind: 'menu' | 'department'
  shape: Nesting<Item>
  nameOf(item: Item): string
  /** What the search looks in. */
  textsOf(item: Item): (string | null | undefined)[]
  startsOpen?(item: Item): boolean
}

export interface TreeRecords<Item>
  extends
    Records<Item, 'search' | 'enabled'>,
    TreeView<Item>,
    Pick<TreeOptions<Item>, 'kind' | 'nameOf'> {
  /** Whatever the filters are. */
  all: Readonly<Ref<Item[]>>
  moves: TreeMoves<Item>
  mayContain(item: Item): boolean
  addBelow(parent: Item): void
}

/** A list of records that make a tree. It comes whole, and is searched here. */
export function useTreeRecords<Item extends { enabled: boolean }>(
  stored: TreeResource<Item, never, { enabled: boolean }>,
  { kind, shape, nameOf, textsOf, startsOpen }: TreeOptions<NoInfer<Item>>,
): TreeRecords<Item> {
  const resource = useAskingTree(kind, stored, { ...shape, nameOf })
  const all = shallowRef<Item[]>([])
  const records = useRecords(resource, {
    filters: ['search', 'enabled'],
    async load({ search = '', enabled }, signal) {
      const { items } = await resource.list({}, signal)
      all.value = items
      const matches = (item: Item): boolean =>
        (!enabled || enabled === String(item.enabled)) && hasText(textsOf(item), search)
      return { items: withAncestors(items, shape, matches), total: items.filter(matches).length }
    },
  })
  const { list, editing } = records
  const filter = (): string => [list.query.search, list.query.enabled].filter(Boolean).join()
  const view = useTreeView(() => list.items, { shape, filter, startsOpen })

  return {
    ...records,
    ...view,
    kind,
    nameOf,
    all,
    moves: useTreeMoves({ list, view, shape, move: resource.move }),
    mayContain: shape.mayContain,
    addBelow(parent) {
      view.open(shape.keyOf(parent))
      editing.value = { parent }
    },
  }
}
