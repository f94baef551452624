import { ADMIN_ROLE, holdsCode, isBackendName, isCode, isRoleKey } from '../../contract/index.ts'
import type { Held } from './held.ts'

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
export function passes(held: Held, subject: Subject, quantity: Quantity, value: unknown): boolean {
  const isValid = held.given.backend ? isBackendName : SUBJECTS[subject].isValid
  const isHeld = (name: string): boolean => SUBJECTS[subject].isHeld(held, name)
  const wanted: unknown[] = Array.isArray(value) ? [...value] : [value]
  if (wanted.length === 0 || !wanted.every(isValid)) {
    return denyWithWarning(`expected a ${subject} or a non-empty list of them, but got`, value)
  }
  if (quantity === 'all') return wanted.every(isHeld)
  return wanted.some(isHeld) === (quantity === 'any')
}
