import { changedRoles, widenedHomes } from './changedRoles.ts'
import { compileAccess, type Access, type Grants } from './compileAccess.ts'
import { holderOf, judgeGains, NO_GRANTS, type Allowance, type HolderChange } from './gains.ts'
import type { AccessModel, AccessNode, AccessRole, Holder } from './model.ts'
import { derive, indexOf } from './nodeTree.ts'
import { remembered } from './remembered.ts'
import type { Excess } from './rights.ts'
import { finish, type Steps } from './steps.ts'

export interface AccessWrite {
  before: Access
  after: Access
  /** Who writes, as they were before. */
  actor: Holder
  /** The users whom the write changes, and those of `whoMayGain`. Those who are alike need one entry. */
  changes: readonly HolderChange[]
}

type Models = Omit<AccessWrite, 'changes'>
type Allow = (access: Access) => (own: Grants) => Allowance

/** The `before` of a user who did not exist, and the `after` of one who was deleted. */
export const NOBODY: Holder = { enabled: false, roles: [] }

/**
 * Nobody gives what they don't hold. Names something that a write would give beyond what its
 * actor holds or was delegated, or nothing when the write may stand.
 */
export function findEscalation(write: AccessWrite): Excess | undefined {
  return finish(escalationSteps(write))
}

/** `findEscalation`, for a caller who pauses between its steps. */
export function* escalationSteps(write: AccessWrite): Steps<Excess | undefined> {
  if (write.before.grantsOf(write.actor.roles).admin) return undefined
  const excess = (yield* findExcess(write, allowanceOf)) ?? judgeOf(write, allowanceOf).freedCall()
  return excess ?? (yield* findExcess(switchOn(write), allowanceOf))
}

/**
 * Whom a write may give too much though it leaves them as they are: the members of these roles, and
 * of these departments. Several roles give just what each gives alone, and each is checked alone.
 * So a real user adds nothing to that but their department.
 */
export function* whoMayGain(write: Models): Steps<{ roles: string[]; departmentIds: number[] }> {
  const roles = new Set<string>()
  for (const models of [write, switchOn({ ...write, changes: [] })]) {
    yield
    const judge = judgeOf(models, allowanceOf)
    for (const role of changedRoles(models.before, models.after) ?? []) {
      if (judge.dependsOnHome(role)) roles.add(role)
      yield
    }
  }
  return { roles: [...roles], departmentIds: widenedHomes(write.before, write.after) }
}

/**
 * Names something that `holder` has and `actor` lacks. Whoever resets a user's credentials can
 * act as that user, so delegation does not count here.
 */
export function findUnheld(access: Access, actor: Holder, holder: Holder): Excess | undefined {
  if (access.grantsOf(actor.roles).admin) return undefined
  const write = {
    before: access,
    after: access,
    actor,
    changes: [{ before: NOBODY, after: holder }],
  }
  const excessIn = (one: AccessWrite) => finish(findExcess(one, () => ownAllowanceOf))
  return excessIn(write) ?? excessIn(switchOn(write))
}

function* findExcess(write: AccessWrite, allow: Allow): Steps<Excess | undefined> {
  // A role without members is checked too, or it would be a trap for whoever assigns it later.
  const changed = changedRoles(write.before, write.after)
  const roleSets = changed ? [[], ...changed.map((key) => [key])] : []
  const judge = judgeOf(write, allow)
  for (const change of [...write.changes, ...roleSets.map(holderOf)]) {
    const excess = judge.excessIn(change)
    if (excess) return excess
    yield
  }
  return undefined
}

function judgeOf({ before, after, actor }: Models, allow: Allow) {
  return judgeGains(before, after, allow(before)(before.grantsOf(actor.roles)), actor.departmentId)
}

const ownAllowanceOf = remembered((own: Grants): Allowance => ({
  own,
  assignableRoles: new Set(),
  grantable: NO_GRANTS,
}))

const allowanceOf: Allow = remembered((access) =>
  remembered((own) => {
    const apps = new Set<string | null>(own.roles.flatMap((role) => role.grantableApps))
    const nodes =
      apps.size > 0 ? [...access.usable.values()].filter(({ app }) => apps.has(app)) : []
    return {
      own,
      assignableRoles: new Set(own.roles.flatMap((role) => role.assignableRoles)),
      grantable: {
        ...NO_GRANTS,
        nodes: new Map(nodes.map((node) => [node.key, node])),
        codes: new Map<string, AccessRole[]>(
          nodes.flatMap(({ code }) => (code ? [[code, []]] : [])),
        ),
      },
    }
  }),
)

/**
 * A grant on something disabled or dormant gives nothing today, and everything on the day that an
 * admin enables it or rolls back. So a write is judged again with all of it switched on.
 */
function switchOn({ before, after, actor, changes }: AccessWrite): AccessWrite {
  const roles = before.grantsOf(actor.roles).roles.map(({ key }) => key)
  const enable = (holder: Holder): Holder => ({ ...holder, enabled: true })
  return {
    before: switchedOn(before),
    after: switchedOn(after),
    actor: { ...actor, roles },
    changes: changes.map((change) => ({
      before: enable(change.before),
      after: enable(change.after),
    })),
  }
}

const isOff = (node: AccessNode): boolean => !node.enabled || node.dormant

const nodesOn = remembered((nodes: AccessModel['nodes']) => {
  const off = indexOf(nodes)(isOff).get(true) ?? []
  if (off.length === 0) return nodes
  const on = [...nodes]
  // They are mostly in the list's order, so each search begins where the last one ended.
  let at = 0
  for (const node of off) {
    at = on.indexOf(node, at)
    if (at < 0) at = on.indexOf(node)
    on[at] = nodeOn(node)
  }
  return derive(nodes, on)
})
const nodeOn = remembered((node: AccessNode) => ({ ...node, enabled: true, dormant: false }))
const rolesOn = remembered((roles: AccessModel['roles']) =>
  roles.every(({ enabled }) => enabled)
    ? roles
    : roles.map((role) => (role.enabled ? role : { ...role, enabled: true })),
)
const appsOn = remembered((apps: AccessModel['apps']) =>
  apps.map((app) => ({ ...app, enabled: true, backend: false })),
)

const switchedOn = remembered(({ model: { nodes, roles, apps, departments } }: Access) =>
  compileAccess({
    nodes: nodesOn(nodes),
    roles: rolesOn(roles),
    apps: appsOn(apps),
    departments,
  }),
)
