import { defineResource, type Resource } from '@portico/shared/ui'
import { refreshAll, writes } from '../../api/writes.ts'
import app from '../../app.ts'

/** Records for `useEditor`. Their writes count with all others of the console. */
export function editable<Item>(path: string, key: keyof Item): Resource<Item> {
  const records = defineResource<Item>(app, path, { key })
  return {
    ...records,
    writes,
    add: (values, idempotencyKey) => records.add(values, idempotencyKey).finally(refreshAll),
    edit: (id, changes) => records.edit(id, changes).finally(refreshAll),
  }
}
