import type { Scope } from '../contract/identity.ts'
import { apiRulesOf } from './apiRules.ts'
import type { Access, Grants } from './compileAccess.ts'
import { differing } from './differing.ts'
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
  assignableRoles: ReadonlySet<string>
  /** Every node of the apps that are delegated to the actor. Their codes may take any scope. */
  grantable: Grants
}

/** The roles behind one code: before, after, the actor's, and the delegated ones assigned. */
type CodeRoles = Record<'had' | 'has' | 'own' | 'assigned', readonly AccessRole[]>

/** What can be said of a change of roles without knowing anyone's department. */
interface Comparison {
  excess?: Excess
  /** One code for each distinct way in which scopes are made up, unless the actor reaches all rows. */
  codes: { code: string; roles: CodeRoles }[]
}

export const NO_GRANTS: Grants = {
  admin: false,
  roles: [],
  nodes: new Map(),
  apps: new Set(),
  codes: new Map(),
}

const allowedRights = remembered((access: Access) =>
  remembered(({ own, grantable }: Allowance) =>
    [own, grantable].map((one) => rightsOf(access, one)),
  ),
)

/** An actor may be asked about thousands of rows in one request, which share few sets of roles. */
const comparisons = remembered<Allowance, (after: Access) => Map<string, Comparison>>(() =>
  remembered(() => new Map()),
)

export interface Judge {
  /** Names a gain that lies outside the allowance. */
  excessIn(change: HolderChange): Excess | undefined
  /** Whether it can matter for that where a holder of this role is, if no department has moved. */
  dependsOnHome(role: string): boolean
  /** Names a call that the actor lacks, and whose rule is gone: it falls to any wider rule. */
  freedCall(): Excess | undefined
}

/** Holds what a write gives against the allowance of an actor in `departmentId`. */
export function judgeGains(
  before: Access,
  after: Access,
  allowance: Allowance,
  departmentId: Holder['departmentId'],
): Judge {
  const allowed = () => allowedRights(before)(allowance)
  const asBefore = departmentsAsBefore(before, after)
  const known = comparisons(allowance)(after)

  function compare(change: HolderChange): Comparison {
    const had = change.before.enabled ? before.grantsOf(change.before.roles) : NO_GRANTS
    if (had.admin) return { codes: [] }
    const has = change.after.enabled ? after.grantsOf(change.after.roles) : NO_GRANTS
    if (has.admin) return { excess: { key: 'rights.admin' }, codes: [] }
    const assigned = before.grantsOf(
      change.after.roles.filter((role) => allowance.assignableRoles.has(role)),
    )

    const codes = new Map<string, Comparison['codes'][number]>()
    for (const [code, granting] of has.codes) {
      const own = allowance.own.codes.get(code) ?? []
      if (allowance.grantable.codes.has(code) || own.some(({ scope }) => scope === 'all')) continue
      const roles: CodeRoles = {
        had: had.codes.get(code) ?? [],
        has: granting,
        own,
        assigned: assigned.codes.get(code) ?? [],
      }
      if (roles.had.length + own.length + roles.assigned.length === 0) {
        return { excess: { key: 'rights.code', values: { code } }, codes: [] }
      }
      const makeUp = Object.values(roles).map((list) => list.map((role) => role.key))
      codes.set(makeUp.join('/'), { code, roles })
    }

    const held = [...allowed(), rightsOf(before, had), rightsOf(before, assigned)]
    const gained = [...rightsOf(after, has)].find((right) => !includesRight(held, ...right))
    return { excess: gained && nameOfRight(gained[0]), codes: [...codes.values()] }
  }

  function comparisonOf(change: HolderChange): Comparison {
    const id = [change.before, change.after].map((side) => [side.enabled, side.roles]).join('/')
    const comparison = known.get(id) ?? compare(change)
    known.set(id, comparison)
    return comparison
  }

  function widens(roles: CodeRoles, change: HolderChange): boolean {
    const home = change.after.departmentId
    const limit = unionOf([
      before.scopeOf(roles.had, change.before.departmentId),
      before.scopeOf(roles.assigned, home == null ? home : asBefore(home)),
      // The actor's own rows are nobody else's own rows.
      { ...before.scopeOf(roles.own, departmentId), own: false },
    ])
    return !isWithin(after.scopeOf(roles.has, home), limit, home, asBefore)
  }

  function excessIn(change: HolderChange): Excess | undefined {
    const { excess, codes } = comparisonOf(change)
    if (excess) return excess
    const code = codes.find(({ roles }) => widens(roles, change))?.code
    return code ? { key: 'rights.scope', values: { code } } : undefined
  }

  /** If each new role could be given alone, the rest do not matter. Many users share that answer. */
  function mayAddEach({ before: was, after: is }: HolderChange): boolean {
    const stays = was.enabled && was.departmentId === is.departmentId
    const added = is.roles.filter((role) => !stays || !was.roles.includes(role))
    return [[], ...added.map((role) => [role])].every(
      (roles) => !excessIn({ before: { ...was, roles: [] }, after: { ...is, roles } }),
    )
  }

  return {
    excessIn: (change) => (before === after && mayAddEach(change) ? undefined : excessIn(change)),
    dependsOnHome: (role) =>
      comparisonOf(holderOf([role])).codes.some(
        ({ roles }) => roles.had[0]?.scope !== roles.has[0]?.scope,
      ),
    freedCall() {
      if (after.model.nodes === before.model.nodes) return undefined
      const remaining = apiRulesOf(after.model)
      for (const [app, rules] of apiRulesOf(before.model)) {
        const kept = new Set(remaining.get(app)?.map((rule) => callOf(app, rule)))
        if (kept.size === 0) continue
        const freed = rules.map((rule) => callOf(app, rule)).filter((call) => !kept.has(call))
        const excess = freed.find((call) => !includesRight(allowed(), call, everyCallOf(app)))
        if (excess) return nameOfRight(excess)
      }
      return undefined
    },
  }
}

/** Someone who keeps these roles through a write, wherever they may be. */
export function holderOf(roles: string[]): HolderChange {
  const holder = { enabled: true, roles }
  return { before: holder, after: holder }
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
  const { gone, come } = differing(before.model.departments, after.model.departments)
  const made = new Map(come.map(({ id, parentId }) => [id, parentId]))
  for (const { id } of gone) made.delete(id)
  return (id) => {
    if (!made.has(id)) return id
    return ancestorsOf(id, (at) => made.get(at)).find((at) => !made.has(at)) ?? id
  }
}
