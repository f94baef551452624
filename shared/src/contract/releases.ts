import type { AppFormat } from './manifest.ts'

const MEGABYTE = 1024 * 1024

export const RELEASE_LIMITS = {
  packedBytes: 50 * MEGABYTE,
  unpackedBytes: 150 * MEGABYTE,
  files: 5000,
} as const

/** Followed by an app's name. The shell posts each page or widget that opens, and each error. */
export const REPORTS_PATH = '/api/app-reports/'

/** Who gets a release ahead of the others: the members of these roles, and this share of all users. */
export interface Rollout {
  roles: string[]
  percent: number
}

export type ReleaseState = 'live' | 'rollout' | 'stored'

export interface Release {
  version: string
  format: AppFormat
  state: ReleaseState
  rollout: Rollout | null
  createdAt: string
  /** A user name or a deploy token's label. Null when the server published it. */
  publishedBy: string | null
  /** In the caller's language. */
  publishedByText?: string
  files: number
  bytes: number
  /** How many failures to load it browsers have reported. */
  failures: number
  /** How many of its pages and widgets browsers have opened, and how many uncaught errors they met. */
  opens?: number
  errors?: number
  /** The routes of the old front end that it takes over. */
  replaces?: string[]
}

/** What a publish, a promotion or a rollback changes for the users who get the release. */
export interface ReleaseReport {
  app: string
  version: string
  state: ReleaseState
  rollout: Rollout | null
  /** The release that it is compared with. */
  previous: string | null
  /** Pages are given by their default paths. */
  added: { pages: string[]; codes: string[] }
  removed: { pages: string[]; codes: string[] }
  /** The keys of the roles that grant something which the release no longer has. */
  affectedRoles: string[]
  /** Calls that nobody may make, as their API rules are on nodes which the release does not have. */
  closedCalls?: string[] | undefined
  /** For an app that is marked `backend`: the old routes that it takes over, and that it gives back. */
  routes?: { taken: string[]; returned: string[] } | undefined
  /** After an upload: what will probably fail when the build is opened. */
  warnings?: string[] | undefined
}
