import { useList, type List } from '@portico/shared'
import type { Paged } from '@portico/shared/access'
import { watch } from 'vue'
import type { App } from '../api/types.generated.ts'

/** A short list about an app, which is read again whenever the app is. */
export function useAppList<Item>(
  app: () => App,
  load: (signal: AbortSignal) => Promise<Paged<Item>>,
): List<Item> {
  const list = useList({ load: (_, signal) => load(signal) })
  watch(app, list.reload)
  return list
}
