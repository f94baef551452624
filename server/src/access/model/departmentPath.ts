import { ancestorsOf } from '@portico/shared/access'
import type { Snapshot } from './loadSnapshot.ts'

type Departments = Pick<Snapshot, 'departments'>

/** From the top down. An id means nothing to a reader, or on another portal. */
export function departmentNames({ departments }: Departments, id: number): string[] {
  const ids = [id, ...ancestorsOf(id, (at) => departments.get(at)?.parentId)]
  return ids.flatMap((at) => departments.get(at)?.name ?? []).reverse()
}

/** Such as `Head office / Sales`. */
export function departmentPath(snapshot: Departments, id: number | null): string | null {
  return id === null ? null : departmentNames(snapshot, id).join(' / ')
}
