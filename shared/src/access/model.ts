import type { AppFormat, Manifest } from '../contract/manifest.ts'
import type { LocalText } from '../i18n/text.ts'
import type { ScopeKind } from './scopes.ts'

export const NODE_TYPES = ['directory', 'page', 'action', 'widget', 'link', 'frame'] as const

export type NodeType = (typeof NODE_TYPES)[number]

export const API_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', '*'] as const

/** A call that the gateway lets a node's holders make. */
export interface ApiRule {
  method: (typeof API_METHODS)[number]
  /** A pattern below `/api/apps/<app>`, such as `/news/:id`. */
  path: string
}

/** What an admin can change about a node. */
export interface NodeSettings {
  parent: string | null
  title: LocalText
  icon: string | null
  order: number
  enabled: boolean
  hidden: boolean
  keepAlive: boolean
  pinned: boolean
  bare: boolean
  everyone: boolean
  code: string | null
  page: string | null
  path: string | null
  query: Record<string, string>
  url: string | null
  opens: string | null
  apiRules: ApiRule[]
}

/** What a node has where neither a manifest nor an admin says otherwise. */
export const BLANK_SETTINGS: Readonly<NodeSettings> = {
  parent: null,
  title: {},
  icon: null,
  order: 0,
  enabled: true,
  hidden: false,
  keepAlive: false,
  pinned: false,
  bare: false,
  everyone: false,
  code: null,
  page: null,
  path: null,
  query: {},
  url: null,
  opens: null,
  apiRules: [],
}

export const SETTING_NAMES = Object.keys(BLANK_SETTINGS) as (keyof NodeSettings)[]

export interface AccessNode extends NodeSettings {
  key: string
  type: NodeType
  app: string | null
  widget: string | null
  /** Where the release in use puts a widget, unless that is Home. */
  slot?: string | undefined
  /** The release in use does not declare it. It keeps its grants, but nobody holds it. */
  dormant: boolean
  /** It follows from the back end's answer for one user, and is in that user's model alone. */
  fromBackend?: true
}

export interface AccessRole {
  key: string
  enabled: boolean
  /** The keys of the nodes that it grants. */
  nodes: string[]
  scope: ScopeKind
  /** The departments of the `chosen` scope. */
  departmentIds: number[]
  /** Roles that its members may assign without holding them. */
  assignableRoles: string[]
  /** Apps whose nodes its members may grant without holding them. */
  grantableApps: string[]
}

export interface AccessApp {
  name: string
  enabled: boolean
  format?: AppFormat | undefined
  /** The company's back end decides who holds it. No role of the portal gives any of it. */
  backend?: boolean
  /** The release in use, and the one that is being rolled out. */
  manifest?: Manifest | undefined
  stagedManifest?: Manifest | undefined
  /** In a marked app, the release that last went out of use. */
  retiredManifest?: Manifest | undefined
}

/** Everything that decides access, apart from the users. */
export interface AccessModel {
  nodes: readonly AccessNode[]
  roles: readonly AccessRole[]
  apps: readonly AccessApp[]
  departments: readonly { id: number; parentId: number | null }[]
}

/** All that the rules need to know of a user. */
export interface Holder {
  enabled: boolean
  roles: readonly string[]
  /** Left out to ask about roles alone, wherever their members may be. */
  departmentId?: number | null
}
