import { scopeOfCode, unionOf, type Grants } from '@portico/shared/access'
import type { Author } from '../audit/author.ts'
import type { Reach } from '../database/conditions.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Account } from './accounts.ts'
import type { Snapshot } from './loadSnapshot.ts'

type Resource = 'user' | 'role' | 'menu' | 'department' | 'app'

export type SystemCode =
  | `system:${Resource}:${'list' | 'add' | 'edit' | 'delete'}`
  | 'system:user:resetPassword'
  | 'system:summary:view'
  | `system:audit:${'list' | 'export'}`
  | `system:config:${'export' | 'apply'}`
  | 'system:apiToken:manage'

/** A user who was admitted to a route. */
export interface Actor extends Author {
  user: Account
  snapshot: Snapshot
  grants: Grants
  /** The codes that the route asks for, and the rows that the user reaches with them. */
  codes: readonly SystemCode[]
  reach: Reach
}

/** Refuses a user who holds none of `codes`, unless there are none to hold. */
export function admit(snapshot: Snapshot, user: Account, codes: readonly SystemCode[]): Actor {
  const { access } = snapshot
  const grants = access.grantsOf(user.roles)
  const scopes = codes.flatMap((code) => scopeOfCode(access, grants, code, user.departmentId) ?? [])
  if (codes.length > 0 && scopes.length === 0) {
    throw new Refusal(403, `This needs the permission ${codes.join(' or ')}.`)
  }
  return { user, snapshot, grants, codes, reach: { scope: unionOf(scopes), userId: user.id } }
}
