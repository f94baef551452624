export { Can } from './Can.ts'
export { can, canAny, hasAnyRole, hasRole } from './checks.ts'
// RuoYi's names for the same checks.
export { canAny as checkPermi, hasAnyRole as checkRole } from './checks.ts'
export { checksFor } from './checksFor.ts'
export { installPermissions } from './install.ts'
export type { Dialect } from './rules.ts'
export { setPermissions } from './store.ts'
export { usePermissions, type Permissions } from './usePermissions.ts'
