import { attempt, useList, type List, type ListOptions } from '@portico/shared'
import { shallowRef, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Resource } from '../../api/resources.ts'
import { afterWrites } from '../../api/writes.ts'

export interface Records<Item, Filter extends string> {
  list: List<Item, Filter>
  /** What the editor is open on: a record, or a new one, which in a tree may have a parent. */
  editing: Ref<{ record?: Item; parent?: Item } | undefined>
  setEnabled(record: Item, enabled: boolean): Promise<boolean>
  remove(record: Item): Promise<boolean>
}

/** What every list of the console does. */
export function useRecords<Item extends object, Filter extends string>(
  resource: Resource<Item, never, { enabled: boolean }>,
  options: Partial<ListOptions<Item, Filter>>,
): Records<Item, Filter> {
  const { t } = useI18n()
  const list = useList({ load: resource.list, ...options })
  afterWrites(list.reload)

  return {
    list,
    editing: shallowRef(),
    setEnabled(record, enabled) {
      // Switching on puts all of a record in force. Switching off must never have to wait.
      const edit = enabled ? resource.editAsSeen : resource.edit
      return attempt(() => edit(record, { enabled }), t(enabled ? 'enabled' : 'disabled'))
    },
    remove: (record) => attempt(() => resource.remove(record), t('deleted')),
  }
}
