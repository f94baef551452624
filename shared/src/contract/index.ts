// What the server, the shell, apps and services agree on.
// Not in the packed package, and free to change: what apps need of it, the other entries export.
export { ERROR_LIMITS } from './appErrors.ts'
export { APP_ORIGIN_PATHS, FRAME_SETTINGS } from './appOrigin.ts'
export type { FrameSettings, SiteSettings } from './appOrigin.ts'
export { classicManifest, siteManifest } from './classicManifest.ts'
export { ADMIN_ROLE, ALL_CODES, holdsCode, isBackendName, isCode } from './codes.ts'
export { isRoleKey, prefixOf } from './codes.ts'
export type * from './connector.ts'
export { IDENTITY_ALGORITHM, type AppGrants, type IdentityClaims, type Scope } from './identity.ts'
export { LOOKUP_PAGE_SIZE, type DepartmentEntry, type UserEntry } from './lookups.ts'
export {
  APP_FORMATS,
  CONSOLE,
  isAppName,
  MANIFEST_FILE,
  PRELOADS_FILE,
  PROTOCOL,
  VERSION_PATTERN,
} from './manifest.ts'
export type {
  AppFormat,
  DeclaredAction,
  DeclaredDirectory,
  DeclaredPage,
  DeclaredWidget,
  Manifest,
  OpenPage,
  ReleasePreloads,
} from './manifest.ts'
export { NOTICE_LIMITS, portalPathOf, type Inbox } from './notices.ts'
export {
  appOfPath,
  carryPath,
  classicPathOf,
  coveredPart,
  isPathPattern,
  matchCovering,
  matchesPath,
  matchPath,
  pathOf,
  plainPathOf,
  shapeOf,
} from './paths.ts'
export type { FieldError, Paged, Problem } from './problem.ts'
export { RELEASE_LIMITS, REPORTS_PATH } from './releases.ts'
export type { Release, ReleaseReport, ReleaseState, Rollout } from './releases.ts'
export { PASSIVE_HEADER, SIGN_IN_HEADER, USER_HEADER } from './session.ts'
export type {
  Brand,
  DirectoryNode,
  FrameNode,
  Isolation,
  LinkNode,
  MenuNode,
  Move,
  OpenApp,
  PageAccess,
  PageNode,
  Portal,
  Session,
  SessionApp,
  SessionBackend,
  SessionUser,
  SessionWidget,
} from './session.ts'
export {
  PROBLEM_PREFIX,
  type BackendCaptcha,
  type ListedSession,
  type SecondFactorSetup,
  type SignInMethods,
  type SignInProblem,
  type SignInStatus,
  type SsoOutcome,
} from './signIn.ts'
export { closableLoading, CLOSE_LOADING } from './loadingService.ts'
