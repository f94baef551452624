import { changedRoles } from './changedRoles.ts'
import { compileAccess, type Access, type Grants } from './compileAccess.ts'
import { findExcessGain, NO_GRANTS, type Allowance, type HolderChange } from './gains.ts'
import type { AccessModel, AccessRole, Holder } from './model.ts'
import { remembered } from './remembered.ts'
import type { Excess } from './rights.ts'

export interface AccessWrite {
  before: Access
  after: Access
  /** Who writes, as they were before. */
  actor: Holder
  /** Every user whom the write can affect. Users who are alike need only one entry. */
  changes: readonly HolderChange[]
}

/** The `before` of a user who did not exist, and the `after` of one who was deleted. */
export const NOBODY: Holder = { enabled: false, roles: [] }

/**
 * Nobody gives what they don't hold. Names something that a write would give beyond what its
 * actor holds or was delegated, or nothing when the write may stand.
 */
export function findEscalation(write: AccessWrite): Excess | undefined {
  if (write.before.grantsOf(write.actor.roles).admin) return undefined
  // A role without members is checked too, or it would be a trap for whoever assigns it later.
  const changed = changedRoles(write.before.model, write.after.model)
  const checked = changed === 'all' ? write.after.model.roles.map(({ key }) => key) : changed
  const roleSets = [[], ...checked.map((key) => [key])]
  const roles = roleSets.map((keys): Holder => ({ enabled: true, roles: keys }))
  const changes = [...write.changes, ...roles.map((role) => ({ before: role, after: role }))]
  return findExcess({ ...write, changes }, allowanceOf)
}

/**
 * Names something that `holder` has and `actor` lacks. Whoever resets a user's credentials can
 * act as that user, so delegation does not count here.
 */
export function findUnheld(access: Access, actor: Holder, holder: Holder): Excess | undefined {
  const changes = [{ before: NOBODY, after: holder }]
  return findExcess({ before: access, after: access, actor, changes }, ownAllowanceOf)
}

function findExcess(
  { before, after, actor, changes }: AccessWrite,
  allow: (access: Access, actor: Holder) => Allowance,
): Excess | undefined {
  const { admin, roles } = before.grantsOf(actor.roles)
  if (admin) return undefined
  const excess = findExcessGain(before, after, allow(before, actor), changes)
  if (excess) return excess

  // A grant on something disabled or dormant gives nothing today, and everything on the day
  // that an admin enables it or rolls back. So compare again with all of it switched on.
  const enable = (holder: Holder): Holder => ({ ...holder, enabled: true })
  return findExcessGain(
    switchedOn(before),
    switchedOn(after),
    allow(switchedOn(before), { ...actor, roles: roles.map((role) => role.key) }),
    changes.map((change) => ({ before: enable(change.before), after: enable(change.after) })),
  )
}

function ownAllowanceOf(access: Access, { roles, departmentId }: Holder): Allowance {
  const own = access.grantsOf(roles)
  return { own, departmentId, assignableRoles: new Set(), grantable: NO_GRANTS }
}

function allowanceOf(access: Access, actor: Holder): Allowance {
  const allowance = ownAllowanceOf(access, actor)
  return { ...allowance, ...delegatedTo(access)(allowance.own) }
}

const delegatedTo = remembered((access: Access) =>
  remembered(({ roles }: Grants) => {
    const apps = new Set<string | null>(roles.flatMap((role) => role.grantableApps))
    const nodes = [...access.usable.values()].filter((node) => apps.has(node.app))
    return {
      assignableRoles: new Set(roles.flatMap((role) => role.assignableRoles)),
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

const nodesOn = remembered((nodes: AccessModel['nodes']) =>
  nodes.map((node) => ({ ...node, enabled: true, dormant: false })),
)
const appsOn = remembered((apps: AccessModel['apps']) =>
  apps.map((app) => ({ ...app, enabled: true, backend: false })),
)
const switchedOn = remembered(({ model: { nodes, roles, apps, departments } }: Access) =>
  compileAccess({
    nodes: nodesOn(nodes),
    roles: roles.map((role) => ({ ...role, enabled: true })),
    apps: appsOn(apps),
    departments,
  }),
)
