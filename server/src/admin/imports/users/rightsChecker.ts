import { findEscalation, NOBODY, type Holder } from '@portico/shared/access'
import type { Actor } from '../../../access/actors/admit.ts'
import { notHeld } from '../../../access/invariants/notHeld.ts'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import { rightOf, type Right } from '../rightOf.ts'
import type { UserColumn } from './columns.ts'
import { oncePerKind } from './oncePerKind.ts'
import { CLOSED, OUT_OF_SCOPE } from './placeDepartments.ts'
import type { PlannedUser } from './userPlanner.ts'

/** A preview shows a stored user whole, so it takes one of the codes that show them elsewhere. */
const READING = ['system:user:list', 'system:user:edit', 'system:user:export'] as const

/**
 * Returns a function that logs why the actor may not store a user. The access store has the last
 * word on escalation: asking here as well lets the error name its row.
 */
export function rightsChecker(
  snapshot: Snapshot,
  { user: actor, via }: Actor,
  log: Log<UserColumn>,
): (user: PlannedUser, mayUpdate: boolean) => void {
  const { access, departments } = snapshot
  const importing = rightOf(access, actor, 'system:user:import')
  const adding = rightOf(access, actor, 'system:user:add')
  const editing = rightOf(access, actor, 'system:user:edit')
  const reading = READING.map((code) => rightOf(access, actor, code))
  const refusalOf = oncePerKind((before: Holder, after: Holder) => {
    const changes = [{ before, after }]
    const excess = findEscalation({ before: access, after: access, actor, changes })
    return excess && notHeld(excess, snapshot)
  })

  return ({ row, profile, stored, changes }, mayUpdate) => {
    const right = stored ? editing : adding
    if (stored) {
      const reaches = (one: Right): boolean => one.reaches(stored.departmentId, stored.id)
      if (!reaches(importing) || !reading.some(reaches))
        return log.error(row, 'username', message('userImport.usernameTaken'))
      if (changes.length === 0) return
      if (!mayUpdate) return log.error(row, 'username', message('userImport.exists'))
      // A script may mean to retire its own account.
      if (stored.id === actor.id && !profile.enabled && !via)
        return log.error(row, 'status', message('userImport.ownAccount'))
    }
    if (!right.held) return log.forbid(row, 'username', right.missing)
    if (stored && !right.reaches(stored.departmentId, stored.id)) {
      return log.forbid(row, 'username', message('userImport.notYours'))
    }

    const { departmentId } = profile
    if (departmentId !== stored?.departmentId) {
      if (!importing.reaches(departmentId) || !right.reaches(departmentId)) {
        return log.forbid(row, 'department', OUT_OF_SCOPE)
      }
      if (departmentId !== null && !departments.get(departmentId)?.enabled) {
        return log.error(row, 'department', CLOSED)
      }
    }
    const refusal = refusalOf(stored ?? NOBODY, profile)
    if (refusal) log.forbid(row, 'roles', refusal)
  }
}
