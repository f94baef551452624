import { ancestorsOf } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'

/** Such as `Head office / Sales`. An id means nothing to a reader, or on another portal. */
export function departmentPath({ departments }: Snapshot, id: number | null): string | null {
  if (id === null) return null
  const ids = [id, ...ancestorsOf(id, (at) => departments.get(at)?.parentId)]
  return ids
    .map((at) => departments.get(at)?.name)
    .reverse()
    .join(' / ')
}
