import { ADMIN_ROLE } from '../contract/codes.ts'
import type { Scope } from '../contract/identity.ts'
import type { AccessModel, AccessNode, AccessRole } from './model.ts'
import { arrange, byCode, byKey, childrenOf, findUsable, indexOf, wholeTreeOf } from './nodeTree.ts'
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
  disabledCodes: Pick<ReadonlySet<string>, 'has' | 'size'>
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
  const children = childrenOf(all.nodes)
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

  function compile(roles: readonly AccessRole[]): Grants {
    if (roles.some(({ key }) => key === ADMIN_ROLE)) return adminGrants(() => whole().usable, roles)
    const forEveryone = nodesBy(byEveryone, true).map(({ key }) => key)
    const reached = usableAmong(forEveryone.concat(...roles.map(({ nodes }) => nodes)))
    const nodes = new Map(reached.map((node) => [node.key, node]))
    return { admin: false, roles, nodes, apps: appsOf(nodes), codes: codesOf(nodes, roles) }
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
    children: { get: (parent) => kept(children.get(parent)) },
    get usable() {
      return whole().usable
    },
    disabledCodes: {
      has(code) {
        const awake = nodesBy(byCode, code).flatMap(({ key, dormant }) => (dormant ? [] : key))
        return awake.length > 0 && usableAmong(awake).length === 0
      },
      get size() {
        return whole().disabledCodes.size
      },
    },
    nodesBy,
    branchesTo,
    usableAmong,
    withBelow,
    scopeOf: (roles, home) => unionOf(roles.map((role) => scopeOfRole(role, home))),
    grantsOf(keys) {
      const roles = [...new Set(keys)].sort().flatMap((key) => enabledRoles.get(key) ?? [])
      const id = roles.map((role) => role.key).join()
      const grants = compiled.get(id) ?? compile(roles)
      compiled.set(id, grants)
      return grants
    },
  }
}

/** Most of an admin's requests ask only whether they are one, so all else waits until it is needed. */
function adminGrants(usable: () => Grants['nodes'], roles: readonly AccessRole[]): Grants {
  let apps: Grants['apps'] | undefined
  let codes: Grants['codes'] | undefined
  return {
    admin: true,
    roles,
    get nodes() {
      return usable()
    },
    get apps() {
      return (apps ??= appsOf(usable()))
    },
    get codes() {
      return (codes ??= codesOf(usable(), roles))
    },
  }
}

function appsOf(nodes: Grants['nodes']): Grants['apps'] {
  const apps = new Set<string>()
  for (const { app } of nodes.values()) if (app) apps.add(app)
  return apps
}

function codesOf(nodes: Grants['nodes'], roles: readonly AccessRole[]): Grants['codes'] {
  const granters = new Map<string, AccessRole[]>()
  for (const { key, code } of nodes.values()) if (code) granters.set(key, [])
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
  return codes
}
