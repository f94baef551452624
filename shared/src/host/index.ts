/** The shell's side of this package. Apps do not import it, and it may change in any release. */
export { setPermissions } from '../permissions/index.ts'
export { createApi } from '../api/createApi.ts'
export { ApiError } from '../api/ApiError.ts'
export { elementPlusConfig } from './elementPlus.ts'
export { ownApps } from './ownApps.ts'
export type * from './protocol.ts'
