import { isDeepStrictEqual } from 'node:util'
import { ancestorsOf, byOwner, differing } from '@portico/shared/access'
import type { Snapshot } from '../model/loadSnapshot.ts'
import type { Role } from '../model/schemas.ts'

/** A longer list would cost each replica more than it saves. */
const MOST = 10_000

/** Whose sessions may have changed: these users, and whoever has such a department, role or node. */
export type Audience =
  | { users: number[]; departments: number[]; roles: string[]; nodes: string[] }
  | 'everyone'

type Sides = [before: Snapshot, after: Snapshot]

export function audienceOf(sides: Sides, users: number[]): Audience {
  const [before, after] = sides
  const nodes = nodesShownOtherwise(sides)
  const isForAll = !isDeepStrictEqual(before.openPages, after.openPages)
  if (!nodes || isForAll || users.length + nodes.length > MOST) return 'everyone'
  return {
    users,
    departments: departmentsOf(sides),
    roles: changed(before.lists.roles, after.lists.roles, ({ key }) => key, unlabelled),
    nodes,
  }
}

/** The keys of the items that have come, gone or changed in what `seen` picks of them. */
function changed<Item, Key>(
  before: Item[],
  after: Item[],
  keyOf: (item: Item) => Key,
  seen: (item: Item) => unknown = (item) => item,
): Key[] {
  const { gone, come } = differing(before, after)
  const byKey = (items: Item[]) => new Map(items.map((item) => [keyOf(item), seen(item)]))
  const [had, has] = [byKey(gone), byKey(come)]
  const keys = new Set([...had.keys(), ...has.keys()])
  return [...keys].filter((key) => !isDeepStrictEqual(had.get(key), has.get(key)))
}

/** A session names its roles by key. */
function unlabelled(role: Role): Role {
  return { ...role, name: '', description: '' }
}

/** A session has its department's name, and a digest of scopes that may reach those below. */
function departmentsOf(sides: Sides): number[] {
  const [had, has] = [sides[0].lists.departments, sides[1].lists.departments]
  const changedIn = (field: 'name' | 'parentId') =>
    changed(
      had,
      has,
      ({ id }) => id,
      (department) => department[field],
    )
  const above = changedIn('parentId').flatMap((id) =>
    sides.flatMap(({ departments }) => ancestorsOf(id, (at) => departments.get(at)?.parentId)),
  )
  return [...new Set([...changedIn('name'), ...above])]
}

/** The nodes whose holders may see a difference, or nothing if no grant tells who those are. */
function nodesShownOtherwise(sides: Sides): string[] | undefined {
  const [had, has] = [sides[0].lists, sides[1].lists]
  const keys = new Set(changed(had.nodes, has.nodes, ({ key }) => key))
  const apps = new Set<string>()

  /** A session lists the closed pages of each app that it holds, and a rollout moves any of them. */
  function addApp(name: string): void {
    if (apps.has(name)) return
    apps.add(name)
    for (const { access } of sides)
      for (const { key } of access.nodesBy(byOwner, name)) keys.add(key)
  }

  // A directory with just one page may show as that page, until others come or once they have gone.
  const parents = [...keys].flatMap((key) =>
    sides.flatMap(({ nodes }) => nodes.get(key)?.parent ?? []),
  )
  for (const parent of new Set(parents)) {
    for (const { access } of sides) {
      const siblings = access.children.get(parent) ?? []
      if (siblings.length <= 2) for (const sibling of siblings) keys.add(sibling.key)
    }
  }
  changed(had.apps, has.apps, ({ name }) => name).forEach(addApp)
  for (const key of keys) {
    for (const { access, nodes } of sides) {
      const node = nodes.get(key)
      if (node?.everyone) return undefined
      if (node?.app) addApp(node.app)
      for (const child of access.children.get(key) ?? []) keys.add(child.key)
    }
  }
  const isMarked = (name: string) => sides.some((side) => side.apps.get(name)?.backend)
  return [...apps].some(isMarked) ? undefined : [...keys]
}
