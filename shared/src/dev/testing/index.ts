export type { Call, Replies } from '../../gateway/mocks.ts'
export { mountPage, type MountedPage, type MountOptions, type WidgetToMount } from './mountPage.ts'
