import { passes, type Quantity, type Subject } from '../../core/permissions/passes.ts'
import type { Code } from './register.ts'
import { heldIn } from './store.ts'

export { denyWithWarning, type Quantity, type Subject } from '../../core/permissions/passes.ts'

export type Codes = Code | readonly Code[]
export type Roles = string | readonly string[]

export function check(subject: Subject, quantity: Quantity, value: unknown, app?: string): boolean {
  return passes(heldIn(app), subject, quantity, value)
}

/** Whether the user holds the code, or all of the codes. */
export function can(codes: Codes): boolean {
  return check('code', 'all', codes)
}

/** Whether the user holds at least one of the codes. */
export function canAny(codes: Codes): boolean {
  return check('code', 'any', codes)
}

/** Whether the user has the role, or all of the roles. An admin passes for any role. */
export function hasRole(roles: Roles): boolean {
  return check('role', 'all', roles)
}

/** Whether the user has at least one of the roles. An admin passes for any role. */
export function hasAnyRole(roles: Roles): boolean {
  return check('role', 'any', roles)
}
