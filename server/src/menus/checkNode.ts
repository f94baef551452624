import { isDeepStrictEqual } from 'node:util'
import { ancestorsOf, appOfPath, isAppName, plainPathOf, prefixOf } from '@portico/shared/access'
import type { AccessNode, NodeSettings, NodeType } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'
import { ownerOf } from '../apps/ownerOf.ts'
import { Refusal } from '../http/Refusal.ts'
import { isAllowedOrigin } from '../settings/origins.ts'
import type { Settings } from '../settings/readSettings.ts'
import { BLANK_SETTINGS, SETTING_NAMES } from './blankSettings.ts'
import { checkTree } from './checkTree.ts'

type Field = keyof NodeSettings

const ONLY_FOR: Partial<Record<Field, NodeType[]>> = {
  code: ['page', 'action', 'widget'],
  apiRules: ['page', 'action', 'widget'],
  everyone: ['page', 'widget', 'link', 'frame'],
  page: ['page'],
  path: ['page'],
  query: ['page'],
  url: ['link', 'frame'],
  opens: ['directory'],
}

const REQUIRED: Partial<Record<NodeType, Field[]>> = {
  page: ['page', 'path'],
  action: ['code'],
  link: ['url'],
  frame: ['url'],
}

/** Refuses a node that an admin may not save, naming the field. */
export function checkNode(snapshot: Snapshot, settings: Settings, node: AccessNode): void {
  const stored = snapshot.nodes.get(node.key)
  checkSettings(snapshot, settings, node, stored)
  checkTree([...[...snapshot.nodes.values()].filter((other) => other !== stored), node])
}

/** The checks that need no walk over the whole tree. */
export function checkSettings(
  snapshot: Snapshot,
  settings: Settings,
  node: AccessNode,
  stored: NodeSettings | undefined,
): void {
  for (const field of SETTING_NAMES) {
    const isBlank = isDeepStrictEqual(node[field], BLANK_SETTINGS[field])
    if (isBlank && REQUIRED[node.type]?.includes(field)) {
      throw new Refusal(400, 'This is required.', field)
    }
    // What is already stored may have gone stale, and must not stand in the way of other edits.
    if (isBlank || isDeepStrictEqual(node[field], stored?.[field])) continue
    const fault =
      ONLY_FOR[field]?.includes(node.type) === false
        ? `A node of type ${node.type} cannot have this.`
        : faultOf(snapshot, settings, node, field)
    if (fault) throw new Refusal(400, fault, field)
  }
  if (node.everyone && node.code) {
    throw new Refusal(400, 'A node for everyone cannot carry a code.', 'everyone')
  }
}

/** Whether a menu item can open it with no parameters. */
export function isOpenable(node: AccessNode | undefined): boolean {
  return node?.type === 'frame' || (node?.path != null && plainPathOf(node.path) !== undefined)
}

function faultOf(
  snapshot: Snapshot,
  { frameOrigins }: Settings,
  node: AccessNode,
  field: Field,
): string | undefined {
  const { nodes, apps } = snapshot
  const { key, type, app } = node
  const value = node[field]
  if (typeof value !== 'string') return undefined

  switch (field) {
    case 'parent': {
      const parent = nodes.get(value)?.type
      if (parent === 'directory' || parent === 'page') return undefined
      return `There is no directory or page ${value}.`
    }
    case 'code': {
      const owner = ownerOf(snapshot, prefixOf(value))
      if (owner === app) return undefined
      return `${owner ? `The app ${owner}` : 'No app'} owns the codes under “${prefixOf(value)}”.`
    }
    case 'page': {
      const pages = apps.get(app ?? '')?.manifest.pages
      if (pages?.some((page) => page.key === value)) return undefined
      return `The app ${app} has no page ${value}.`
    }
    case 'path': {
      const first = appOfPath(value)
      if (first === app) return undefined
      const taker = apps.has(first) ? `the app ${first}` : !isAppName(first) && 'the portal'
      return `${taker ? `/${first} is reserved for ${taker}. ` : ''}Use a path under /${app}.`
    }
    case 'url':
      if (type === 'link' || isAllowedOrigin(frameOrigins, value)) return undefined
      return `Add ${new URL(value).origin} to PORTICO_FRAME_ORIGINS first.`
    case 'opens': {
      const isInside = ancestorsOf(value, (at) => nodes.get(at)?.parent).includes(key)
      if (isInside && isOpenable(nodes.get(value))) return undefined
      return 'Choose a page in this directory whose path has no parameters.'
    }
    default:
      return undefined
  }
}
