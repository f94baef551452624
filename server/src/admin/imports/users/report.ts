import type { Profile } from '../../../organisation/users/rows.ts'
import type { DepartmentIndex } from './indexDepartments.ts'
import type { ImportedUser, UserImport } from './schemas.ts'
import type { PlannedUser } from './userPlanner.ts'

export function actionOf({ stored, changes }: PlannedUser): ImportedUser['action'] {
  return stored ? (changes.length > 0 ? 'update' : 'keep') : 'create'
}

export function itemOf(user: PlannedUser, departments: DepartmentIndex): ImportedUser {
  function shown({ name, email, phone, enabled, departmentId, roles, externalId }: Profile) {
    const department = departments.pathOf(departmentId)
    return { name, email, phone, enabled, roles, externalId, department }
  }
  const { row, profile, stored, changes } = user
  return {
    row,
    action: actionOf(user),
    username: profile.username,
    ...shown(profile),
    changes: changes.map((field) => (field === 'departmentId' ? 'department' : field)),
    before: stored && changes.length > 0 ? shown(stored) : undefined,
  }
}

/** What the import takes from existing users. The preview lists too few rows to tell. */
export function lossesOf(users: PlannedUser[], actorId: number): UserImport['losses'] {
  const losses = { access: 0, roles: 0, department: 0, own: false }
  for (const { stored, profile } of users) {
    if (!stored) continue
    const lost = {
      access: stored.enabled && !profile.enabled,
      roles: stored.roles.some((role) => !profile.roles.includes(role)),
      department: ![null, profile.departmentId].includes(stored.departmentId),
    }
    for (const kind of ['access', 'roles', 'department'] as const) {
      if (!lost[kind]) continue
      losses[kind]++
      losses.own ||= stored.id === actorId
    }
  }
  return losses
}
