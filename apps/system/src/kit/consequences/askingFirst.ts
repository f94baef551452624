import type { Resource as Editable } from '@portico/shared/ui'
import type { Resource, TreeKey, TreeResource } from '../../api/resources.ts'
import { useAskFirst } from './useAskFirst.ts'

type Kind = 'menu' | 'role' | 'department' | 'app'

interface Naming<Item> {
  keyOf(item: Item): TreeKey
  nameOf(item: Item): string
}

/** A list's records, whose switches and deletes say their consequences first. */
export function useAskingRecords<Item, Update extends { enabled?: boolean }>(
  kind: Kind,
  resource: Resource<Item, never, Update>,
  { keyOf, nameOf }: Naming<Item>,
): Resource<Item, never, Update> {
  const ask = useAskFirst()
  const askToEdit = (verb: 'enable' | 'disable', item: Item, values: Update): Promise<void> =>
    ask(verb, nameOf(item), { act: `${kind}.edit`, id: String(keyOf(item)), values })
  return {
    ...resource,
    async edit(item, values) {
      if (values.enabled === false) await askToEdit('disable', item, values)
      return resource.edit(item, values)
    },
    async editAsSeen(item, values) {
      // A role that is enabled again may require a second factor.
      if (values.enabled && kind === 'role') await askToEdit('enable', item, values)
      return resource.editAsSeen(item, values)
    },
    async remove(item) {
      await ask('delete', nameOf(item), { act: `${kind}.delete`, id: String(keyOf(item)) })
      return resource.remove(item)
    },
  }
}

/** The same for a tree, where so does a move to another parent. */
export function useAskingTree<Item, Update extends { enabled?: boolean }>(
  kind: 'menu' | 'department',
  resource: TreeResource<Item, never, Update>,
  naming: Naming<Item> & { parentOf(item: Item): TreeKey | null },
): TreeResource<Item, never, Update> {
  const ask = useAskFirst()
  const { keyOf, nameOf, parentOf } = naming
  return {
    ...useAskingRecords(kind, resource, naming),
    async move(item, place) {
      const values = { [kind === 'menu' ? 'parent' : 'parentId']: place.parent }
      const intent = { act: `${kind}.move`, id: String(keyOf(item)), values } as const
      if (place.parent !== parentOf(item)) await ask('move', nameOf(item), intent)
      return resource.move(item, place)
    },
  }
}

/** The same for a form's Save. Of new records, only a node can take something away. */
export function useAskingEditor<Item>(
  kind: Kind,
  resource: Editable<Item>,
  name: () => string,
): Editable<Item> {
  const ask = useAskFirst()
  return {
    ...resource,
    async add(values, idempotencyKey) {
      if (kind === 'menu') await ask('save', name(), { act: 'menu.add', values: { ...values } })
      return resource.add(values, idempotencyKey)
    },
    async edit(id, values) {
      await ask('save', name(), { act: `${kind}.edit`, id: String(id), values: { ...values } })
      return resource.edit(id, values)
    },
  }
}
