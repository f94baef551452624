import { apiRulesOf } from './apiRules.ts'
import type { Access } from './compileAccess.ts'
import { differing } from './differing.ts'
import { importedFor } from './importedFor.ts'
import type { AccessModel } from './model.ts'
import { ancestorsOf } from './trees.ts'

/** The fields that decide what is held. Titles, paths and the like do not. */
const DECIDING = {
  apps: ['name', 'enabled', 'backend'],
  nodes: [
    'key',
    'type',
    'app',
    'parent',
    'page',
    'code',
    'apiRules',
    'enabled',
    'dormant',
    'everyone',
    'fromBackend',
  ],
  roles: ['key', 'enabled', 'nodes', 'scope', 'departmentIds', 'assignableRoles', 'grantableApps'],
} as const satisfies { [Part in keyof AccessModel]?: (keyof AccessModel[Part][number])[] }

/** The items of either list that have no like in the other. */
function unlike<Item>(
  one: readonly Item[],
  other: readonly Item[],
  fields: readonly (keyof Item)[],
): Item[] {
  const textOf = (item: Item): string => JSON.stringify(fields.map((field) => item[field]))
  const { gone, come } = differing(one, other)
  const left = new Map(gone.map((item) => [textOf(item), item]))
  const added = come.filter((item) => !left.delete(textOf(item)))
  return [...left.values(), ...added]
}

/** The keys of the nodes that may give more than they did. */
function changedNodes({ model: before }: Access, { model: after, children }: Access): Set<string> {
  const keys = new Set(unlike(before.nodes, after.nodes, DECIDING.nodes).map(({ key }) => key))
  for (const key of keys) children.get(key)?.forEach((child) => keys.add(child.key))

  const apps = new Set(unlike(before.apps, after.apps, DECIDING.apps).map(({ name }) => name))
  // Without rules, each of an app's nodes gives all its calls.
  for (const app of apiRulesOf(before).keys()) if (!apiRulesOf(after).has(app)) apps.add(app)
  for (const node of apps.size > 0 ? after.nodes : []) {
    if (apps.has(node.app ?? importedFor(node) ?? '')) keys.add(node.key)
  }
  return keys
}

/**
 * The keys of the roles that may give more after a write, or nothing if none can, nor can having no
 * role. What a move of departments gives is left to `widenedHomes`.
 */
export function changedRoles(before: Access, after: Access): string[] | undefined {
  const nodes = changedNodes(before, after)
  const edited = unlike(before.model.roles, after.model.roles, DECIDING.roles)
  if (nodes.size + edited.length === 0) return undefined
  const roles = nodes.size > 0 ? after.model.roles : []
  const granting = roles.filter((role) => role.nodes.some((key) => nodes.has(key)))
  return [...new Set([...edited, ...granting].map(({ key }) => key))]
}

/** The departments below which a write has moved one. */
export function widenedHomes({ model: before }: Access, { model: after }: Access): number[] {
  const { gone, come } = differing(before.departments, after.departments)
  const were = new Map(gone.map(({ id, parentId }) => [id, parentId]))
  const moved = come.filter(({ id, parentId }) => were.has(id) && were.get(id) !== parentId)
  if (moved.length === 0) return []
  const parents = new Map(after.departments.map(({ id, parentId }) => [id, parentId]))
  return [...new Set(moved.flatMap(({ id }) => ancestorsOf(id, (at) => parents.get(at))))]
}
