/** The shell's side of this package. It is not in the packed package. */
export { setPermissions } from '../permissions/index.ts'
export { createApi } from '../api/createApi.ts'
export { ApiError } from '../api/ApiError.ts'
export { elementPlusConfig } from './elementPlus.ts'
export { ownApps } from './ownApps.ts'
export type * from './protocol.ts'
