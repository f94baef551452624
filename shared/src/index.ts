export type { Locale, Paged } from './access/index.ts'
export { ApiError, type ApiErrorKind } from './api/ApiError.ts'
export type { ApiOptions } from './api/createApi.ts'
export { defineApp, type PorticoApp } from './app/defineApp.ts'
export type { AppDefinition } from './app/definition.ts'
export type { Code, Register } from './app/register.ts'
export { usePage, type Page } from './app/usePage.ts'
export { usePortal, type Portal, type PortalEvents } from './app/usePortal.ts'
export type { Theme } from './host/protocol.ts'
export * from './lists/index.ts'
export {
  Can,
  can,
  canAny,
  checkPermi,
  checkRole,
  hasAnyRole,
  hasRole,
  usePermissions,
  type Permissions,
} from './permissions/index.ts'
