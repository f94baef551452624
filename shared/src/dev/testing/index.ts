export type { Call, Replies } from '../../gateway/mocks.ts'
export { mountPage, type MountedPage, type MountOptions } from './mountPage.ts'
