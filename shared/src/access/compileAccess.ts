import { ADMIN_ROLE } from '../contract/codes.ts'
import type { Scope } from '../contract/identity.ts'
import { importedFor } from './importedFor.ts'
import type { AccessModel, AccessNode, AccessRole } from './model.ts'
import { remembered } from './remembered.ts'
import { ALL_ROWS, NO_ROWS, unionOf } from './scopes.ts'
import { childrenBy } from './trees.ts'

/** What a set of roles holds. */
export interface Grants {
  admin: boolean
  /** The enabled ones of the roles, by key. */
  roles: readonly AccessRole[]
  /** In menu order. Directories are never held: they show when something in them does. */
  nodes: ReadonlyMap<string, AccessNode>
  apps: ReadonlySet<string>
  /** Each held code with the roles that grant it, which alone decide its scope. */
  codes: ReadonlyMap<string, readonly AccessRole[]>
}

/** A model made ready for questions. It caches its answers, so the model must not change. */
export interface Access {
  model: AccessModel
  /** The nodes under each parent, in menu order. */
  children: ReadonlyMap<string | null, readonly AccessNode[]>
  /** The nodes that can be held, in menu order. */
  usable: ReadonlyMap<string, AccessNode>
  /** Codes whose every node is disabled. Not even an admin holds these. */
  disabledCodes: ReadonlySet<string>
  grantsOf(roles: readonly string[]): Grants
  /** A department and all those below it. */
  withBelow(departmentId: number): number[]
  /** The rows that `roles` together reach for a member of a department. */
  scopeOf(roles: readonly AccessRole[], departmentId: number | null | undefined): Scope
}

/** What follows from the nodes and apps alone, which a change of roles or departments leaves as it is. */
const treeOf = remembered((nodes: AccessModel['nodes']) =>
  remembered((apps: AccessModel['apps']) => {
    const sorted = nodes.toSorted((a, b) => a.order - b.order || (a.key < b.key ? -1 : 1))
    const children = childrenBy(sorted, (node) => node.parent)
    const usable = findUsable(apps, children)
    const disabledCodes = new Set(
      nodes.flatMap((node) => (node.code && !node.dormant ? [node.code] : [])),
    )
    for (const { code } of usable.values()) if (code) disabledCodes.delete(code)
    const inOrder = [...usable.values()]
    const places = new Map(inOrder.map(({ key }, index) => [key, index]))
    const forEveryone = inOrder.flatMap(({ key, everyone }) => (everyone ? key : []))
    return { children, usable, disabledCodes, inOrder, places, forEveryone }
  }),
)

export function compileAccess(model: AccessModel): Access {
  const { inOrder, places, forEveryone, ...tree } = treeOf(model.nodes)(model.apps)
  const enabledRoles = new Map(model.roles.filter((r) => r.enabled).map((r) => [r.key, r]))
  const subDepartments = childrenBy(model.departments, (department) => department.parentId)
  const compiled = new Map<string, Grants>()

  /** Spares a walk over all nodes for each of many sets of roles. */
  function reachedBy(roles: readonly AccessRole[]): AccessNode[] {
    if (roles.some(({ key }) => key === ADMIN_ROLE)) return inOrder
    const keys = new Set(forEveryone.concat(...roles.map(({ nodes }) => nodes)))
    const found = [...keys].flatMap((key) => places.get(key) ?? []).sort((a, b) => a - b)
    return found.flatMap((place) => inOrder[place] ?? [])
  }

  function withBelow(id: number): number[] {
    const ids = new Set([id])
    for (const at of ids) subDepartments.get(at)?.forEach((child) => ids.add(child.id))
    return [...ids]
  }

  function scopeOfRole(role: AccessRole, home: number | null | undefined): Scope {
    if (role.scope === 'all' || role.key === ADMIN_ROLE) return ALL_ROWS
    if (role.scope === 'own') return { ...NO_ROWS, own: true }
    if (role.scope === 'chosen') return { ...NO_ROWS, departmentIds: role.departmentIds }
    if (home == null) return NO_ROWS
    return { ...NO_ROWS, departmentIds: role.scope === 'department' ? [home] : withBelow(home) }
  }

  return {
    model,
    ...tree,
    withBelow,
    scopeOf: (roles, home) => unionOf(roles.map((role) => scopeOfRole(role, home))),
    grantsOf(keys) {
      const roles = [...new Set(keys)].sort().flatMap((key) => enabledRoles.get(key) ?? [])
      const id = roles.map((role) => role.key).join()
      const grants = compiled.get(id) ?? compileGrants(reachedBy(roles), roles)
      compiled.set(id, grants)
      return grants
    },
  }
}

function findUsable(all: AccessModel['apps'], children: Access['children']): Access['usable'] {
  const apps = new Set(all.flatMap((app) => (app.enabled && !app.backend ? app.name : [])))
  const off = new Set(all.flatMap((app) => (app.enabled ? [] : app.name)))
  const usable = new Map<string, AccessNode>()
  function visit(node: AccessNode): void {
    if (!node.enabled) return
    const runs =
      node.app === null ? !off.has(importedFor(node) ?? '') : node.fromBackend || apps.has(node.app)
    if (runs && !node.dormant && node.type !== 'directory') usable.set(node.key, node)
    children.get(node.key)?.forEach(visit)
  }
  children.get(null)?.forEach(visit)
  return usable
}

function compileGrants(reached: AccessNode[], roles: readonly AccessRole[]): Grants {
  const granters = new Map(reached.map(({ key }): [string, Set<AccessRole>] => [key, new Set()]))
  for (const role of roles) {
    for (const key of role.key === ADMIN_ROLE ? granters.keys() : role.nodes) {
      granters.get(key)?.add(role)
    }
  }
  const nodes = new Map<string, AccessNode>()
  const apps = new Set<string>()
  const codes = new Map<string, AccessRole[]>()
  for (const node of reached) {
    const through = [...(granters.get(node.key) ?? [])]
    nodes.set(node.key, node)
    if (node.app) apps.add(node.app)
    if (node.code && through.length > 0) {
      codes.set(node.code, [...new Set([...(codes.get(node.code) ?? []), ...through])])
    }
  }
  return { admin: roles.some((role) => role.key === ADMIN_ROLE), roles, nodes, apps, codes }
}
