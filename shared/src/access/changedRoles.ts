import { apiRulesOf } from './apiRules.ts'
import type { Access } from './compileAccess.ts'
import { differing } from './differing.ts'
import { byOwner } from './importedFor.ts'
import type { AccessNode } from './model.ts'
import { byKey } from './nodeTree.ts'
import { remembered } from './remembered.ts'
import { ancestorsOf } from './trees.ts'

/** The fields that decide what is held. Titles, paths and the like do not. */
const OF_APPS = ['name', 'enabled', 'backend'] as const
const OF_ROLES = [
  'key',
  'enabled',
  'nodes',
  'scope',
  'departmentIds',
  'assignableRoles',
  'grantableApps',
] as const
/** What a node gives to whoever holds it, and who holds it without a grant. */
const GIVING = ['key', 'app', 'page', 'code', 'apiRules', 'everyone'] as const
const OF_NODES = [...GIVING, 'type', 'parent', 'enabled', 'dormant', 'fromBackend'] as const

/** The items of `after` that have no like in `before`. */
function unlike<Item>(
  before: readonly Item[],
  after: readonly Item[],
  fields: readonly (keyof Item)[],
): Item[] {
  const textOf = (item: Item): string => JSON.stringify(fields.map((field) => item[field]))
  const { gone, come } = differing(before, after)
  const had = new Set(gone.map(textOf))
  return come.filter((item) => !had.has(textOf(item)))
}

/** The nodes that can be held after a write, and either could not be before or give something else. */
function widerNodes(before: Access, after: Access): AccessNode[] {
  const [was, is] = [before.model, after.model]
  const keys = new Set(unlike(was.nodes, is.nodes, OF_NODES).map(({ key }) => key))
  for (const key of keys) after.children.get(key)?.forEach((child) => keys.add(child.key))
  const ofApps = (apps: string[]) =>
    apps.flatMap((app) => after.nodesBy(byOwner, app)).map(({ key }) => key)
  const switched = [...unlike(was.apps, is.apps, OF_APPS), ...unlike(is.apps, was.apps, OF_APPS)]
  for (const key of ofApps([...new Set(switched.map(({ name }) => name))])) keys.add(key)

  const usable = after.usableAmong(keys)
  // Without rules, each of an app's nodes gives all its calls.
  const unruled = [...apiRulesOf(was).keys()].filter((app) => !apiRulesOf(is).has(app))
  return [
    ...unlike(before.usableAmong(usable.map(({ key }) => key)), usable, GIVING),
    ...after.usableAmong(ofApps(unruled)),
  ]
}

/**
 * The keys of the roles that may give more after a write, or nothing if none can, nor can having no
 * role. What a move of departments gives is left to `widenedHomes`.
 */
export function changedRoles(before: Access, after: Access): string[] | undefined {
  return before === after ? undefined : known(before)(after)
}

const known = remembered((before: Access) =>
  remembered((after: Access) => {
    const wider = widerNodes(before, after)
    const edited = unlike(before.model.roles, after.model.roles, OF_ROLES)
    if (wider.length + edited.length === 0) return undefined
    // A role can list a new node only by an edit, and adds nothing but a code to one for everyone.
    const listed = wider.filter(
      ({ key, everyone, code }) => (!everyone || code) && before.nodesBy(byKey, key).length > 0,
    )
    const keys = new Set(listed.map(({ key }) => key))
    const roles = keys.size > 0 ? after.model.roles : []
    const granting = roles.filter((role) => role.nodes.some((key) => keys.has(key)))
    return [...new Set([...edited, ...granting].map(({ key }) => key))]
  }),
)

/** The departments below which a write has moved one. */
export function widenedHomes({ model: before }: Access, { model: after }: Access): number[] {
  const { gone, come } = differing(before.departments, after.departments)
  const were = new Map(gone.map(({ id, parentId }) => [id, parentId]))
  const moved = come.filter(({ id, parentId }) => were.has(id) && were.get(id) !== parentId)
  if (moved.length === 0) return []
  const parents = new Map(after.departments.map(({ id, parentId }) => [id, parentId]))
  return [...new Set(moved.flatMap(({ id }) => ancestorsOf(id, (at) => parents.get(at))))]
}
