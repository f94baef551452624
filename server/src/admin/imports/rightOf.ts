import { scopeOfCode, type Access } from '@portico/shared/access'
import type { SystemCode } from '../../access/actors/admit.ts'
import type { Account } from '../../access/model/accounts.ts'
import { namedCode } from '../../access/model/namesOf.ts'
import { message, type Message } from '../../platform/i18n/message.ts'

/** Where a code lets a user act. `null` stands for “in no department”. */
export interface Right {
  held: boolean
  reaches(departmentId: number | null, ownerId?: number): boolean
  /** What to tell a user who lacks it. */
  missing: Message
}

/** An import does nothing that its caller could not do by hand, so it asks for those codes too. */
export function rightOf(access: Access, user: Account, code: SystemCode): Right {
  const scope = scopeOfCode(access, access.grantsOf(user.roles), code, user.departmentId)
  const departments = new Set<number | null>(scope?.departmentIds)
  return {
    held: Boolean(scope),
    reaches: (departmentId, ownerId) =>
      Boolean(scope?.all || (scope?.own && ownerId === user.id) || departments.has(departmentId)),
    missing: message('access.needs', { codes: namedCode(access, code) }),
  }
}
