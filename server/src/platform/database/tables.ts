import type { NodeType, ScopedRow, ScopeKind } from '@portico/shared/access'
import type { Generated, Kysely } from 'kysely'

// Flags are 0 or 1, and times and JSON are text, because SQL databases agree on nothing richer.
type Flag = number
type Time = string
type Json = string

export const FAILURE_KINDS = ['timeout', 'network', 'protocol', 'status', 'crash'] as const

/** One user, or the holders of a code. If it is `scoped`, only those whose scope has that row. */
export interface Target extends ScopedRow {
  userId: number | null
  code: string | null
  scoped: Flag
}

/** Every table as it is today. `migrations/` has how each came to be. */
export interface Tables {
  /** Always one row. */
  portal: { id: string; revision: number }
  /** What each recent revision changed, and for whom. Replicas follow it. */
  accessChanges: { revision: number; mark: string; effect: Json }
  signingKeys: { id: string; privateKey: Json; createdAt: Time }
  departments: {
    id: Generated<number>
    parentId: number | null
    name: string
    order: number
    enabled: Flag
    externalId: string | null
  }
  users: {
    id: Generated<number>
    username: string
    name: string
    email: string | null
    /** The three above in lower case. Databases disagree on case outside ASCII. */
    searchText: string
    phone: string | null
    passwordHash: string | null
    /** Set while the password is a one-time one. */
    passwordExpiresAt: Time | null
    lockedUntil: Time | null
    enabled: Flag
    departmentId: number | null
    externalId: string | null
    createdAt: Time
  }
  sessions: {
    /** The hash of the cookie's token. */
    id: string
    userId: number
    createdAt: Time
    usedAt: Time
    /** When the user last proved who they are. A provider can vouch for an earlier time. */
    verifiedAt: Time
    method: 'password' | 'sso' | 'backend'
    secondFactor: Flag
    address: string
    agent: string
    /** Its row in `backendSessions`, without which a session of that method is over. */
    backendId: string | null
  }
  /** A sign-in at the company's back end. It stays until it has been ended there too. */
  backendSessions: {
    id: string
    /** Sealed. No backup has this table. */
    secrets: string
    /** Of the last answer in this session. Back ends cache by session, so two can differ. */
    digest: string | null
    address: string
    /** Until then a sign-in, a renewal or a sign-out is at work on it. */
    heldUntil: Time
  }
  backendUsers: {
    userId: number
    /** `PORTICO_BACKEND_APP`, which tells back ends apart even when one's URL changes. */
    app: string
    subject: string
    /** Of the last answer in any session. */
    digest: string | null
  }
  /** Users with the same roles there share one. */
  backendAnswers: { digest: string; answer: Json; givenAt: Time }
  /** Always one row. */
  sealKey: { secret: string }
  /** The seals and captchas that were good for one use, until they expire by themselves. */
  spentTickets: { id: string; expiresAt: Time }
  /** What an add made, by a digest of its user, URL and `Idempotency-Key`. */
  keyedAdds: { id: string; result: Json | null; expiresAt: Time }
  /** One counter. An empty `account` or `source` stands for all of them. */
  signInFailures: { account: string; source: string; count: number; lastAt: Time }
  secondFactors: {
    userId: number
    secret: string
    /** The time step of the last code that was taken. Null until a first code confirms the secret. */
    lastStep: number | null
  }
  recoveryCodes: { userId: number; hash: string }
  ssoLinks: { issuer: string; subject: string; userId: number }
  apps: {
    name: string
    /** The live release. */
    version: string | null
    /** The release that is being rolled out, and to whom. */
    staged: Json | null
    /** The versions that rollbacks return to, the next one last. */
    earlier: Json
    enabled: Flag
    /** An admin's, in place of the one that a classic app or a site was published with. */
    givenTitle: Json | null
    entryUrl: string | null
    apiUrl: string | null
    /** In seconds. */
    apiTimeout: number | null
    props: Json
    lookups: Flag
    prefixes: Json
    isolated: Generated<Flag>
    origin: string | null
    apiPath: string | null
    css: string | null
    hashRouter: Generated<Flag>
    /** What an admin has approved. */
    openPages: Generated<Json>
    backend: Generated<Flag>
  }
  /** Each host that an app's `origin` has ever named. Its code may still be running there. */
  appHosts: { host: string }
  releases: {
    app: string
    version: string
    digest: string
    manifest: Json
    createdAt: Time
    publishedBy: string | null
    publisherPhrase: Json | null
    files: number
    bytes: number
    /** Everyone whom it has ever been given to, in the form of a rollout. */
    audience: Json
    /** When it last stopped being given to anyone. */
    retiredAt: Time | null
    /** Its files are gone. The row stays, so that the version never gets other content. */
    pruned: Flag
  }
  deployTokens: {
    id: Generated<number>
    app: string
    name: string
    hash: string
    createdAt: Time
    createdBy: string
    expiresAt: Time | null
    usedAt: Time | null
  }
  noticeTokens: Tables['deployTokens']
  notices: {
    id: Generated<number>
    app: string
    /** The sender's. A second notice with the same one is dropped. */
    key: string
    text: Json
    link: string
    sentAt: Time
  }
  noticeTargets: Target & { app: string; noticeId: number }
  noticeReads: { noticeId: number; userId: number }
  /** The user has read every notice up to this id. */
  noticeMarks: { userId: number; upTo: number }
  countParts: Target & { id: Generated<number>; app: string; path: string; count: number }
  /** The codes that the targets of notices and counts name, to spare each reader a search for them. */
  addressedCodes: { app: string; code: string }
  /** At most one row. It moves apart from the portal's revision, by which caches are keyed. */
  inboxRevision: { id: number; revision: number }
  /** Whom each recent revision concerns. Replicas read it to wake their pages. */
  inboxChanges: { revision: number; app: string | null; targets: Json; at: Time }
  /** One row for each user and kind, so that one browser cannot crowd out the others' reports. */
  loadFailures: {
    app: string
    version: string
    userId: number
    kind: (typeof FAILURE_KINDS)[number]
    /** Of the latest report. */
    message: string
    count: number
    lastAt: Time
  }
  /** One row for each user and error, for the same reason. */
  appErrors: {
    app: string
    version: string
    userId: number
    /** Like errors have the same. */
    digest: string
    message: string
    stack: string
    count: number
    lastAt: Time
  }
  /** All that was ever reported, including errors whose rows have made room for others. */
  releaseCounts: { app: string; version: string; opens: number; errors: number }
  releaseFiles: {
    app: string
    version: string
    path: string
    encoding: 'identity' | 'br' | 'gzip'
    content: Buffer
  }
  nodes: {
    key: string
    type: NodeType
    app: string | null
    widget: string | null
    /** What in a manifest it stands for. Null when an admin made it. */
    declaration: string | null
    defaults: Json
    /** The settings that an admin changed. No publish touches them. */
    edits: Json
  }
  roles: {
    key: string
    name: string
    description: string
    enabled: Flag
    scope: ScopeKind
    landing: string | null
    secondFactor: Generated<Flag>
  }
  userRoles: { userId: number; role: string }
  roleNodes: { role: string; node: string }
  roleDepartments: { role: string; departmentId: number }
  roleAssignables: { role: string; assignable: string }
  roleApps: { role: string; app: string }
  /** A user has at most one link. */
  activations: {
    userId: number
    hash: string
    expiresAt: Time
    /** Null when the server itself made the link. */
    invitedBy: number | null
  }
  /** What became of the links that have left `activations`. */
  endedLinks: { hash: string; reason: LinkEnd; expiresAt: Time }
  /** It refers to no other table, because an entry outlives what it is about. */
  audit: {
    id: Generated<number>
    at: Time
    action: string
    userId: number | null
    username: string | null
    address: string | null
    via: string | null
    /** `via` and the `reason` in `details` are English. These two give them in any language. */
    viaPhrase: Json | null
    reasonPhrase: Json | null
    target: string | null
    before: Json | null
    after: Json | null
    details: Json | null
    /** Scopes apply to these two: the user or department that it is about, or else its author. */
    ownerId: number | null
    departmentId: number | null
    searchText: string
  }
  apiTokens: {
    id: Generated<number>
    userId: number
    name: string
    hash: string
    createdAt: Time
    expiresAt: Time
    usedAt: Time | null
  }
}

/** The database or a transaction. Inside a transaction, never use the outer handle. */
export type Database = Kysely<Tables>

export type LinkEnd = 'used' | 'replaced' | 'disabled' | 'deleted' | 'withdrawn'
