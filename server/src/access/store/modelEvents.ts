import { isDeepStrictEqual } from 'node:util'
import type { ScopedRow } from '@portico/shared/access'
import { differenceOf, type Difference } from '../audit/differenceOf.ts'
import type { Values } from '../audit/recordEvent.ts'
import { departmentPath } from '../model/departmentPath.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { App, Department, Node, Role } from '../model/schemas.ts'

export interface ModelEvent extends Difference {
  about?: ScopedRow
}

interface Kind<Key, Item> {
  itemsOf(snapshot: Snapshot): ReadonlyMap<Key, Item>
  valuesOf(item: Item, snapshot: Snapshot): Values
  nameOf?(key: Key, snapshot: Snapshot): Pick<ModelEvent, 'target' | 'about'>
}

/** What differs between two snapshots. */
export function modelEvents(before: Snapshot, after: Snapshot): ModelEvent[] {
  if (before.access === after.access) return []

  function compare<Key, Item>(thing: string, kind: Kind<Key, Item>): ModelEvent[] {
    const [had, has] = [kind.itemsOf(before), kind.itemsOf(after)]
    if (had === has) return []
    return [...new Set([...had.keys(), ...has.keys()])].flatMap((key) => {
      const [old, now] = [had.get(key), has.get(key)]
      if (isDeepStrictEqual(old, now)) return []
      const name = kind.nameOf?.(key, now ? after : before) ?? { target: String(key) }
      const was = old && kind.valuesOf(old, before)
      const difference = differenceOf(thing, name.target, was, now && kind.valuesOf(now, after))
      return difference ? { ...difference, ...name } : []
    })
  }

  return [
    ...compare('app', { itemsOf: ({ apps }) => apps, valuesOf: (app) => shown(App, app, 'name') }),
    ...compare('department', {
      itemsOf: ({ departments }) => departments,
      valuesOf: (department, snapshot) => ({
        ...shown(Department, department, 'id', 'parentId'),
        parent: departmentPath(snapshot, department.parentId),
      }),
      nameOf: (id, snapshot) => ({
        target: departmentPath(snapshot, id) ?? '',
        about: { ownerId: null, departmentId: id },
      }),
    }),
    ...compare('node', {
      itemsOf: ({ nodes }) => nodes,
      valuesOf: (node) => shown(Node, node, 'key', 'edited'),
    }),
    ...compare('role', {
      itemsOf: ({ roles }) => roles,
      valuesOf: (role, snapshot) => ({
        ...shown(Role, role, 'key', 'builtIn', 'departmentIds'),
        departments: role.departmentIds.map((id) => departmentPath(snapshot, id)),
      }),
    }),
  ]
}

/** Only what the API shows of a record, so a field that it keeps secret is never recorded. */
function shown({ shape }: { shape: object }, item: object, ...without: string[]): Values {
  const fields = Object.entries(item)
  return Object.fromEntries(fields.filter(([field]) => field in shape && !without.includes(field)))
}
