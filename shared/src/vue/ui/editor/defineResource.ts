import type { AxiosInstance } from 'axios'
import { shallowRef, type Ref } from 'vue'
import type { Paged } from '../../../contract/index.ts'

interface Calls<Item, Row> {
  /** A `useList` or `useLoad` whose `signal` this gets loads again after each write. */
  list(query: object, signal?: AbortSignal): Promise<Paged<Row>>
  read(id: string | number, signal?: AbortSignal): Promise<Item>
  /** The same `idempotencyKey` never adds a second record. */
  add(values: object, idempotencyKey: string): Promise<Item>
  /** `changes` has the fields to change, and the `version` that they are based on. */
  edit(id: string | number, changes: object): Promise<Item>
  remove(id: string | number): Promise<void>
}

export interface Resource<Item, Row = Item> extends Calls<Item, Row> {
  /** The field that identifies a record. */
  key: keyof Item
  /** Counts the writes that have ended, in any tab of the app. */
  writes: Readonly<Ref<number>>
}

/** The records at `path` of an app's API. A call in `own` replaces the usual one. */
export function defineResource<Item, Row = Item>(
  app: { api: AxiosInstance },
  path: string,
  { key = 'id' as keyof Item, ...own }: { key?: keyof Item } & Partial<Calls<Item, Row>> = {},
): Resource<Item, Row> {
  const writes = shallowRef(0)
  const readers = new Set<AbortSignal>()
  const urlOf = (id: string | number): string => `${path}/${encodeURIComponent(id)}`

  const calls: Calls<Item, Row> = {
    list: (params, signal) => bodyOf(app.api.get(path, { params, signal })),
    read: (id, signal) => bodyOf(app.api.get(urlOf(id), { signal })),
    add: (values, idempotencyKey) =>
      bodyOf(app.api.post(path, values, { headers: { 'Idempotency-Key': idempotencyKey } })),
    edit: (id, changes) => bodyOf(app.api.patch(urlOf(id), changes)),
    remove: (id) => bodyOf(app.api.delete(urlOf(id))),
    ...own,
  }

  /** A write that fails counts too: it may have been stored, or have met a list that is stale. */
  function count(): void {
    writes.value++
    for (const signal of [...readers]) signal.dispatchEvent(new Event('stale'))
  }

  return {
    key,
    writes,
    list(query, signal) {
      if (signal && !signal.aborted) {
        readers.add(signal)
        signal.addEventListener('abort', () => readers.delete(signal))
      }
      return calls.list(query, signal)
    },
    read: calls.read,
    add: (values, idempotencyKey) => calls.add(values, idempotencyKey).finally(count),
    edit: (id, changes) => calls.edit(id, changes).finally(count),
    remove: (id) => calls.remove(id).finally(count),
  }
}

/** Many teams add an interceptor that turns each reply into its body. */
async function bodyOf<Body>(request: Promise<{ data: Body }>): Promise<Body> {
  const reply = await request
  return 'config' in Object(reply) && 'headers' in reply ? reply.data : (reply as Body)
}
