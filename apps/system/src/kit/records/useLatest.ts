import { useLoad } from '@portico/shared'
import { computed, type Ref } from 'vue'
import { follow } from '../../api/follow.ts'

/** A list's row as it is by now, for a dialog that names a record but has no editor to read it. */
export function useLatest<Item>(
  resource: { read(item: Item): Promise<Item> },
  row: Item,
): Readonly<Ref<Item>> {
  const { data, reload } = useLoad(() => resource.read(row))
  follow(reload)
  return computed(() => data.value ?? row)
}
