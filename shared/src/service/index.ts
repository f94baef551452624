export type { ScopedRow } from '../access/index.ts'
export type {
  BackendClient,
  BackendMenuEntry,
  Connector,
  DepartmentEntry,
  FieldError,
  Paged,
  Problem,
  Scope,
  UserEntry,
} from '../contract/index.ts'
export { localeFor, say, type Locale, type Wording } from '../i18n/index.ts'
export type { Caller, CallerUser } from './caller.ts'
export { CallerError } from './CallerError.ts'
export { createDirectory, type Directory, type Lookup } from './createDirectory.ts'
export { createNotifier, type Audience, type Notice, type Notifier } from './createNotifier.ts'
export { createVerifier, type Verifier, type VerifierOptions } from './createVerifier.ts'
