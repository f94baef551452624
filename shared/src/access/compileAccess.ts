import { ADMIN_ROLE } from '../contract/codes.ts'
import type { Scope } from '../contract/identity.ts'
import type { AccessModel, AccessNode, AccessRole } from './model.ts'
import { arrange, byKey, childrenOf, findUsable, indexOf, wholeTreeOf } from './nodeTree.ts'
import type { Children, Index } from './nodeTree.ts'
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
  children: Children
  /** The nodes that can be held, in menu order. */
  usable: ReadonlyMap<string, AccessNode>
  /** Codes whose every node is disabled. Not even an admin holds these. */
  disabledCodes: ReadonlySet<string>
  nodesBy<Value>(index: Index<Value>, value: Value): readonly AccessNode[]
  /** The tree of only these nodes and those above them. */
  branchesTo(keys: Iterable<string>): Children
  /** Those of these nodes that can be held, in menu order. */
  usableAmong(keys: Iterable<string>): AccessNode[]
  grantsOf(roles: readonly string[]): Grants
  /** A department and all those below it. */
  withBelow(departmentId: number): number[]
  /** The rows that `roles` together reach for a member of a department. */
  scopeOf(roles: readonly AccessRole[], departmentId: number | null | undefined): Scope
}

const enabledAmong = remembered(
  (roles: AccessModel['roles']) => new Map(roles.filter((r) => r.enabled).map((r) => [r.key, r])),
)
const subDepartmentsOf = remembered((departments: AccessModel['departments']) =>
  childrenBy(departments, (department) => department.parentId),
)

const byEveryone: Index<boolean> = (node) => node.everyone

/**
 * `all` may list a node in several versions, if `keeps` accepts only one of them. Whoever chooses
 * from one list shares its indexes, so a choice costs no more than the questions that it is asked.
 */
export function compileAccess(all: AccessModel, keeps?: (node: AccessNode) => boolean): Access {
  const kept = (nodes: readonly AccessNode[] = []) => (keeps ? nodes.filter(keeps) : nodes)
  const allKept = remembered<AccessModel['nodes'], AccessModel['nodes']>(kept)
  const model = {
    ...all,
    get nodes() {
      return allKept(all.nodes)
    },
  }
  const whole = () => wholeTreeOf(model.nodes)(model.apps)
  const indexes = indexOf(all.nodes)
  const nodesBy: Access['nodesBy'] = (index, value) => kept(indexes(index).get(value))
  const enabledRoles = enabledAmong(model.roles)
  const subDepartments = subDepartmentsOf(model.departments)
  const compiled = new Map<string, Grants>()

  function branchesTo(keys: Iterable<string>): Children {
    const wanted = new Set(keys)
    const nodes: AccessNode[] = []
    for (const key of wanted) {
      const [node] = nodesBy(byKey, key)
      if (node) nodes.push(node)
      if (node?.parent) wanted.add(node.parent)
    }
    return arrange(nodes)
  }

  function usableAmong(given: Iterable<string>): AccessNode[] {
    const keys = new Set(given)
    return findUsable(model.apps, branchesTo(keys)).filter(({ key }) => keys.has(key))
  }

  function reachedBy(roles: readonly AccessRole[]): AccessNode[] {
    if (roles.some(({ key }) => key === ADMIN_ROLE)) return [...whole().usable.values()]
    const forEveryone = nodesBy(byEveryone, true).map(({ key }) => key)
    return usableAmong(forEveryone.concat(...roles.map(({ nodes }) => nodes)))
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
    children: { get: (parent) => kept(childrenOf(all.nodes).get(parent)) },
    get usable() {
      return whole().usable
    },
    get disabledCodes() {
      return whole().disabledCodes
    },
    nodesBy,
    branchesTo,
    usableAmong,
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

function compileGrants(reached: AccessNode[], roles: readonly AccessRole[]): Grants {
  const nodes = new Map<string, AccessNode>()
  const apps = new Set<string>()
  const granters = new Map<string, AccessRole[]>()
  for (const node of reached) {
    nodes.set(node.key, node)
    if (node.app) apps.add(node.app)
    if (node.code) granters.set(node.key, [])
  }
  for (const role of roles) {
    for (const key of role.key === ADMIN_ROLE ? granters.keys() : role.nodes) {
      const through = granters.get(key)
      if (through && through.at(-1) !== role) through.push(role)
    }
  }
  const codes = new Map<string, AccessRole[]>()
  for (const [key, through] of granters) {
    const code = nodes.get(key)?.code
    if (!code || through.length === 0) continue
    const others = codes.get(code)
    codes.set(code, others ? [...new Set([...others, ...through])] : through)
  }
  return { admin: roles.some((role) => role.key === ADMIN_ROLE), roles, nodes, apps, codes }
}
