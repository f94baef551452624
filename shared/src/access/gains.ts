import type { Scope } from '../contract/identity.ts'
import { apiRulesOf } from './apiRules.ts'
import type { Access, Grants } from './compileAccess.ts'
import type { AccessRole, Holder } from './model.ts'
import { remembered } from './remembered.ts'
import { callOf, everyCallOf, includesRight, nameOfRight, rightsOf, type Excess } from './rights.ts'
import { unionOf } from './scopes.ts'
import { ancestorsOf } from './trees.ts'

/** One user, or a group of users who are alike, on both sides of a write. */
export interface HolderChange {
  before: Holder
  after: Holder
}

/** What an actor may hand out, all of it read from the model before the write. */
export interface Allowance {
  own: Grants
  departmentId: Holder['departmentId']
  assignableRoles: ReadonlySet<string>
  /** Every node of the apps that are delegated to the actor. Their codes may take any scope. */
  grantable: Grants
}

/** The roles behind one code: before, after, the actor's, and the delegated ones assigned. */
type CodeRoles = Record<'had' | 'has' | 'own' | 'assigned', readonly AccessRole[]>

/** What can be said of a change of roles without knowing anyone's department. */
interface Comparison {
  excess?: Excess
  /** One code for each distinct way in which scopes are made up. */
  codes: { code: string; roles: CodeRoles }[]
}

export const NO_GRANTS: Grants = {
  admin: false,
  roles: [],
  nodes: new Map(),
  apps: new Set(),
  codes: new Map(),
}

/** An actor's, who may be asked about thousands of roles or rows in one request. */
const allowedRights = remembered((access: Access) =>
  remembered((grants: Grants) => rightsOf(access, grants)),
)

/** Names the first gain in `changes` that lies outside `allowance`. */
export function findExcessGain(
  before: Access,
  after: Access,
  allowance: Allowance,
  changes: Iterable<HolderChange>,
): Excess | undefined {
  const allowed = [allowance.own, allowance.grantable].map(allowedRights(before))
  const asBefore = departmentsAsBefore(before, after)
  const comparisons = new Map<string, Comparison>()

  function compare(change: HolderChange): Comparison {
    const had = change.before.enabled ? before.grantsOf(change.before.roles) : NO_GRANTS
    const has = change.after.enabled ? after.grantsOf(change.after.roles) : NO_GRANTS
    if (had.admin) return { codes: [] }
    if (has.admin) return { excess: { key: 'rights.admin' }, codes: [] }
    const assigned = before.grantsOf(
      change.after.roles.filter((role) => allowance.assignableRoles.has(role)),
    )

    const codes = new Map<string, Comparison['codes'][number]>()
    for (const [code, granting] of has.codes) {
      if (allowance.grantable.codes.has(code)) continue
      const roles: CodeRoles = {
        had: had.codes.get(code) ?? [],
        has: granting,
        own: allowance.own.codes.get(code) ?? [],
        assigned: assigned.codes.get(code) ?? [],
      }
      if (roles.had.length + roles.own.length + roles.assigned.length === 0) {
        return { excess: { key: 'rights.code', values: { code } }, codes: [] }
      }
      const makeUp = Object.values(roles).map((list) => list.map((role) => role.key))
      codes.set(makeUp.join('/'), { code, roles })
    }

    const held = [...allowed, rightsOf(before, had), rightsOf(before, assigned)]
    const gained = [...rightsOf(after, has)].find((right) => !includesRight(held, ...right))
    return { excess: gained && nameOfRight(gained[0]), codes: [...codes.values()] }
  }

  function widens(roles: CodeRoles, change: HolderChange): boolean {
    const home = change.after.departmentId
    const limit = unionOf([
      before.scopeOf(roles.had, change.before.departmentId),
      before.scopeOf(roles.assigned, home == null ? home : asBefore(home)),
      // The actor's own rows are nobody else's own rows.
      { ...before.scopeOf(roles.own, allowance.departmentId), own: false },
    ])
    return !isWithin(after.scopeOf(roles.has, home), limit, home, asBefore)
  }

  for (const change of changes) {
    const id = [change.before, change.after].map((side) => [side.enabled, side.roles]).join('/')
    const comparison = comparisons.get(id) ?? compare(change)
    comparisons.set(id, comparison)
    if (comparison.excess) return comparison.excess
    const widened = comparison.codes.find(({ roles }) => widens(roles, change))?.code
    if (widened) return { key: 'rights.scope', values: { code: widened } }
  }

  if (after.model.nodes === before.model.nodes) return undefined
  // The calls of a rule that is gone fall to whichever wider rule matches them.
  const remaining = apiRulesOf(after.model)
  for (const [app, rules] of apiRulesOf(before.model)) {
    const kept = new Set(remaining.get(app)?.map((rule) => callOf(app, rule)))
    if (kept.size === 0) continue
    const freed = rules.map((rule) => callOf(app, rule)).filter((call) => !kept.has(call))
    const excess = freed.find((call) => !includesRight(allowed, call, everyCallOf(app)))
    if (excess) return nameOfRight(excess)
  }
  return undefined
}

function isWithin(
  scope: Scope,
  limit: Scope,
  home: Holder['departmentId'],
  asBefore: (id: number) => number,
): boolean {
  if (limit.all) return true
  if (scope.all) return false
  const reached = new Set(limit.departmentIds)
  const covers = (id: number | null): boolean => id !== null && reached.has(asBefore(id))
  if (scope.own && !limit.own && home !== undefined && !covers(home)) return false
  return scope.departmentIds.every(covers)
}

/** A department that the write makes has no rows yet, and counts as the one it was made in. */
function departmentsAsBefore(before: Access, after: Access): (id: number) => number {
  if (after.model.departments === before.model.departments) return (id) => id
  const existed = new Set(before.model.departments.map(({ id }) => id))
  const parents = new Map(after.model.departments.map(({ id, parentId }) => [id, parentId]))
  return (id) =>
    existed.has(id)
      ? id
      : (ancestorsOf(id, (at) => parents.get(at)).find((at) => existed.has(at)) ?? id)
}
