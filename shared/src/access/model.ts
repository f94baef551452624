import type { AppFormat } from '../contract/manifest.ts'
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

export interface AccessNode extends NodeSettings {
  key: string
  type: NodeType
  app: string | null
  widget: string | null
  /** The release in use does not declare it. It keeps its grants, but nobody holds it. */
  dormant: boolean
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

/** Everything that decides access, apart from the users. */
export interface AccessModel {
  nodes: readonly AccessNode[]
  roles: readonly AccessRole[]
  apps: readonly { name: string; enabled: boolean; format?: AppFormat }[]
  departments: readonly { id: number; parentId: number | null }[]
}

/** All that the rules need to know of a user. */
export interface Holder {
  enabled: boolean
  roles: readonly string[]
  /** Left out to ask about roles alone, wherever their members may be. */
  departmentId?: number | null
}
