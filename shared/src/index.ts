export type { Locale } from './i18n/index.ts'
export type { Paged } from './contract/index.ts'
export { ApiError, type ApiErrorKind } from './core/api/ApiError.ts'
export type { ApiOptions } from './core/api/createApi.ts'
export { defineApp, type PorticoApp } from './vue/app/defineApp.ts'
export type { AppDefinition, AppProps } from './vue/app/AppDefinition.ts'
export type { PortalSlots } from './core/app/definition.ts'
export type { Code, Register } from './vue/permissions/register.ts'
export { usePage, type Page } from './vue/app/usePage.ts'
export { usePortal, type Portal, type PortalEvents } from './vue/app/usePortal.ts'
export type { Theme } from './contract/protocol.ts'
export * from './vue/lists/index.ts'
export {
  Can,
  can,
  canAny,
  checkPermi,
  checkRole,
  checksFor,
  hasAnyRole,
  hasRole,
  usePermissions,
  type Permissions,
} from './vue/permissions/index.ts'
