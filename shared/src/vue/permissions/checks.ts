import { ADMIN_ROLE, holdsCode, isBackendName, isCode, isRoleKey } from '../../contract/index.ts'
import type { Code } from './register.ts'
import { heldIn, type Held } from './store.ts'

export type Codes = Code | readonly Code[]
export type Roles = string | readonly string[]

/** How many of the listed codes or roles the user must hold. */
export type Quantity = 'all' | 'any' | 'none'

const SUBJECTS = {
  code: { isValid: isCode, isHeld: ({ codes }: Held, code: string) => holdsCode(codes.set, code) },
  role: {
    isValid: isRoleKey,
    isHeld: ({ roles }: Held, role: string) => roles.set.has(role) || roles.set.has(ADMIN_ROLE),
  },
}

export type Subject = keyof typeof SUBJECTS

export function denyWithWarning(reason: string, ...details: unknown[]): false {
  console.warn(`[Portico] Access denied: ${reason}`, ...details)
  return false
}

/** A mistake denies whatever the quantity, or a typo under `none` would show things to everyone. */
export function check(subject: Subject, quantity: Quantity, value: unknown, app?: string): boolean {
  const held = heldIn(app)
  const isValid = held.given.backend ? isBackendName : SUBJECTS[subject].isValid
  const isHeld = (name: string): boolean => SUBJECTS[subject].isHeld(held, name)
  const wanted: unknown[] = Array.isArray(value) ? [...value] : [value]
  if (wanted.length === 0 || !wanted.every(isValid)) {
    return denyWithWarning(`expected a ${subject} or a non-empty list of them, but got`, value)
  }
  if (quantity === 'all') return wanted.every(isHeld)
  return wanted.some(isHeld) === (quantity === 'any')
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
