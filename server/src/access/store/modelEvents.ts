import { isDeepStrictEqual } from 'node:util'
import { differing, type ScopedRow } from '@portico/shared/access'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import { differenceOf, type Difference } from '../audit/differenceOf.ts'
import type { Values } from '../audit/recordEvent.ts'
import { departmentPath } from '../model/departmentPath.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { App, Department, Node, Role } from '../model/schemas.ts'

export interface ModelEvent extends Difference {
  about?: ScopedRow
}

interface Kind<Key, Item> {
  listOf(lists: Snapshot['lists']): Item[]
  keyOf(item: Item): Key
  valuesOf(item: Item, snapshot: Snapshot): Values
  nameOf?(key: Key, snapshot: Snapshot): Pick<ModelEvent, 'target' | 'about'>
}

/** What differs between two snapshots. */
export async function modelEvents(before: Snapshot, after: Snapshot): Promise<ModelEvent[]> {
  if (before.access === after.access) return []

  async function compare<Key, Item>(thing: string, kind: Kind<Key, Item>): Promise<ModelEvent[]> {
    const { gone, come } = differing(kind.listOf(before.lists), kind.listOf(after.lists))
    const byKey = (items: Item[]) => new Map(items.map((item) => [kind.keyOf(item), item]))
    const [had, has] = [byKey(gone), byKey(come)]
    const events = await mapInTurns(new Set([...had.keys(), ...has.keys()]), (key) => {
      const [old, now] = [had.get(key), has.get(key)]
      if (isDeepStrictEqual(old, now)) return []
      const name = kind.nameOf?.(key, now ? after : before) ?? { target: String(key) }
      const was = old && kind.valuesOf(old, before)
      const difference = differenceOf(thing, name.target, was, now && kind.valuesOf(now, after))
      return difference ? { ...difference, ...name } : []
    })
    return events.flat()
  }

  return [
    await compare('app', {
      listOf: ({ apps }) => apps,
      keyOf: ({ name }) => name,
      valuesOf: (app) => shown(App, app, 'name'),
    }),
    await compare('department', {
      listOf: ({ departments }) => departments,
      keyOf: ({ id }) => id,
      valuesOf: (department, snapshot) => ({
        ...shown(Department, department, 'id', 'parentId'),
        parent: departmentPath(snapshot, department.parentId),
      }),
      nameOf: (id, snapshot) => ({
        target: departmentPath(snapshot, id) ?? '',
        about: { ownerId: null, departmentId: id },
      }),
    }),
    await compare('node', {
      listOf: ({ nodes }) => nodes,
      keyOf: ({ key }) => key,
      valuesOf: (node) => shown(Node, node, 'key', 'edited'),
    }),
    await compare('role', {
      listOf: ({ roles }) => roles,
      keyOf: ({ key }) => key,
      valuesOf: (role, snapshot) => ({
        ...shown(Role, role, 'key', 'builtIn', 'departmentIds'),
        departments: role.departmentIds.map((id) => departmentPath(snapshot, id)),
      }),
    }),
  ].flat()
}

/** Only what the API shows of a record, so a field that it keeps secret is never recorded. */
function shown({ shape }: { shape: object }, item: object, ...without: string[]): Values {
  const fields = Object.entries(item)
  return Object.fromEntries(fields.filter(([field]) => field in shape && !without.includes(field)))
}
