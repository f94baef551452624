import type { Owner } from './owner.ts'

/** For code that every page loads. Until an app has come, nobody acts, and no stack is read. */
export const acting = { owner: (): Owner | undefined => undefined }
