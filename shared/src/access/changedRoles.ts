import type { AccessModel } from './model.ts'

/** The fields that decide what is held. Titles, paths and the like do not. */
const DECIDING = {
  apps: ['name', 'enabled', 'backend'],
  departments: ['id', 'parentId'],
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
} as const satisfies { [Part in keyof AccessModel]: (keyof AccessModel[Part][number])[] }

/** The items of either list that have no like in the other. */
function unlike<Item>(
  one: readonly Item[],
  other: readonly Item[],
  fields: readonly (keyof Item)[],
): Item[] {
  if (one === other) return []
  const textOf = (item: Item): string => JSON.stringify(fields.map((field) => item[field]))
  // A new model shares most of its items with the last.
  const kept = new Set(other.filter((item, at) => item === one[at]))
  const left = new Map(one.filter((item) => !kept.has(item)).map((item) => [textOf(item), item]))
  const added = other.filter((item) => !kept.has(item) && !left.delete(textOf(item)))
  return [...left.values(), ...added]
}

/**
 * The keys of the roles that give something else in one model than in the other. With `all`, so may
 * any role, or having none.
 */
export function changedRoles(before: AccessModel, after: AccessModel): string[] | 'all' {
  if (before === after) return []
  const hasOtherChanges =
    unlike(before.apps, after.apps, DECIDING.apps).length > 0 ||
    unlike(before.departments, after.departments, DECIDING.departments).length > 0 ||
    unlike(before.nodes, after.nodes, DECIDING.nodes).length > 0
  if (hasOtherChanges) return 'all'
  return [...new Set(unlike(before.roles, after.roles, DECIDING.roles).map(({ key }) => key))]
}
