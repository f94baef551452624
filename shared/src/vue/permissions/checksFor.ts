import { check, type can, type hasRole, type Quantity, type Subject } from './checks.ts'
import { permissionsIn, type usePermissions } from './usePermissions.ts'

export interface Checks {
  can: typeof can
  canAny: typeof can
  checkPermi: typeof can
  hasRole: typeof hasRole
  hasAnyRole: typeof hasRole
  checkRole: typeof hasRole
  usePermissions: typeof usePermissions
}

/**
 * The checks of one app, which follow the back end's roles and codes if it is marked for that. The
 * Vite plugin gives an app these when it imports any of them, so only other builds need to call it.
 */
export function checksFor(app: string): Checks {
  const bind = (subject: Subject, quantity: Quantity) => (value: unknown) =>
    check(subject, quantity, value, app)
  return {
    can: bind('code', 'all'),
    canAny: bind('code', 'any'),
    checkPermi: bind('code', 'any'),
    hasRole: bind('role', 'all'),
    hasAnyRole: bind('role', 'any'),
    checkRole: bind('role', 'any'),
    usePermissions: () => permissionsIn(app),
  }
}
