import { isDeepStrictEqual } from 'node:util'
import { ADMIN_ROLE } from '@portico/shared/access'
import type { Change } from '../access/openAccessStore.ts'
import { countOf } from '../database/countOf.ts'
import { found, Refusal } from '../http/Refusal.ts'
import { requireKnown } from '../http/requireKnown.ts'
import { isOpenable } from '../menus/checkNode.ts'
import { BLANK_ROLE, saveRole } from './saveRole.ts'
import type { Role, RoleCreate, RoleUpdate } from './schemas.ts'

const FIXED_WHEN_BUILT_IN = [
  'enabled',
  'scope',
  'departmentIds',
  'nodes',
  'assignableRoles',
  'grantableApps',
] as const

export async function createRole(change: Change, input: RoleCreate): Promise<void> {
  const wanted = input.key.toLowerCase()
  const taken = [...change.before.roles.keys()].find((key) => key.toLowerCase() === wanted)
  if (taken) throw new Refusal(409, `The key ${taken} is taken.`, 'key')
  await checkAndSave(change, { ...BLANK_ROLE, ...input })
}

export async function updateRole(change: Change, key: string, input: RoleUpdate): Promise<void> {
  const stored = found(change.before.roles.get(key), 'role')
  const role = { ...stored, ...input }
  const fixed = FIXED_WHEN_BUILT_IN.find((field) => !isDeepStrictEqual(role[field], stored[field]))
  if (stored.builtIn && fixed) {
    throw new Refusal(409, 'The built-in admin role always holds everything.', fixed)
  }
  await checkAndSave(change, role)
}

export async function deleteRole({ tx, before }: Change, key: string): Promise<void> {
  const role = found(before.roles.get(key), 'role')
  if (role.builtIn) throw new Refusal(409, 'The built-in admin role cannot be deleted.')
  const members = await countOf(tx.selectFrom('userRoles').where('role', '=', key))
  if (members > 0) {
    const who = members === 1 ? '1 user still has' : `${members} users still have`
    throw new Refusal(409, `${who} the role ${role.name}. Take it from them first.`)
  }
  await tx.deleteFrom('roles').where('key', '=', key).execute()
}

async function checkAndSave({ tx, before }: Change, role: Role): Promise<void> {
  const { nodes, departments, roles, apps } = before
  requireKnown(nodes, role.nodes, 'node', 'nodes')
  requireKnown(departments, role.departmentIds, 'department', 'departmentIds')
  requireKnown(roles, role.assignableRoles, 'role', 'assignableRoles')
  requireKnown(apps, role.grantableApps, 'app', 'grantableApps')
  if (role.assignableRoles.includes(ADMIN_ROLE)) {
    throw new Refusal(400, 'Only admins can assign the admin role.', 'assignableRoles')
  }
  const isNewLanding = role.landing !== roles.get(role.key)?.landing
  if (role.landing !== null && isNewLanding && !isOpenable(nodes.get(role.landing))) {
    throw new Refusal(400, 'Choose a page whose path has no parameters.', 'landing')
  }
  await saveRole(tx, {
    ...role,
    nodes: role.nodes.filter((key) => nodes.get(key)?.type !== 'directory'),
    departmentIds: role.scope === 'chosen' ? role.departmentIds : [],
  })
}
