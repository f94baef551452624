import { isDeepStrictEqual } from 'node:util'
import { BLANK_SETTINGS, SETTING_NAMES, ancestorsOf } from '@portico/shared/access'
import { appOfPath, isAppName, plainPathOf, prefixOf } from '@portico/shared/contract'
import type { AccessNode, NodeSettings, NodeType } from '@portico/shared/access'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { ownerOf } from '../../access/model/ownerOf.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { REQUIRED } from '../../platform/schemas/issues.ts'
import { isAllowedOrigin } from '../../platform/settings/origins.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkPlaces } from './checkTree.ts'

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

const NEEDED: Partial<Record<NodeType, Field[]>> = {
  page: ['page', 'path'],
  action: ['code'],
  link: ['url'],
  frame: ['url'],
}

/** Refuses a node that an admin may not save, naming the field. */
export function checkNode(snapshot: Snapshot, settings: Settings, node: AccessNode): void {
  const stored = snapshot.nodes.get(node.key)
  checkSettings(snapshot, settings, node, stored)
  checkPlaces(snapshot, [node])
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
    if (isBlank && NEEDED[node.type]?.includes(field)) {
      throw new Refusal(400, REQUIRED, field)
    }
    // What is already stored may have gone stale, and must not stand in the way of other edits.
    if (isBlank || isDeepStrictEqual(node[field], stored?.[field])) continue
    const fault =
      ONLY_FOR[field]?.includes(node.type) === false
        ? message('menus.notForType', { type: message(`nodeTypes.${node.type}`) })
        : faultOf(snapshot, settings, node, field)
    if (fault) throw new Refusal(400, fault, field)
  }
  checkCode(snapshot, node, stored)
}

/** Only a role gives a code, and a page or button whose app checks one fails without it. */
function checkCode({ nodes, apps }: Snapshot, node: AccessNode, stored?: NodeSettings): void {
  const declared = nodes.get(node.key)?.defaults.code
  if (node.everyone) {
    const isNew = !stored?.everyone || stored.page !== node.page
    const page = apps.get(node.app ?? '')?.manifest.pages.find(({ key }) => key === node.page)
    const code = isNew && (declared ?? page?.code)
    if (code) throw new Refusal(400, message('menus.needsRole', { code }), 'everyone')
    if (node.code && (isNew || node.code !== stored.code)) {
      throw new Refusal(400, message('menus.codeForEveryone'), 'everyone')
    }
  }
  if (declared && !node.code) {
    throw new Refusal(400, message('menus.codeStays', { code: declared }), 'code')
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
): Message | undefined {
  const { nodes, apps } = snapshot
  const { key, type, app } = node
  const value = node[field]
  if (typeof value !== 'string') return undefined

  switch (field) {
    case 'parent': {
      const parent = nodes.get(value)?.type
      if (parent === 'directory' || parent === 'page') return undefined
      return message('menus.noParent', { key: value })
    }
    case 'code': {
      const owner = ownerOf(snapshot, prefixOf(value))
      if (owner === app) return undefined
      return owner
        ? message('menus.othersCode', { owner, prefix: prefixOf(value) })
        : message('menus.nobodysCode', { prefix: prefixOf(value) })
    }
    case 'page': {
      const pages = apps.get(app ?? '')?.manifest.pages
      if (pages?.some((page) => page.key === value)) return undefined
      return message('menus.noPage', { app, page: value })
    }
    case 'path': {
      const first = appOfPath(value)
      if (first === app) return undefined
      if (apps.has(first)) return message('menus.othersPath', { owner: first, app })
      return isAppName(first)
        ? message('menus.strayPath', { app })
        : message('menus.portalsPath', { first, app })
    }
    case 'url':
      if (type === 'link' || isAllowedOrigin(frameOrigins, value)) return undefined
      return message('menus.originNotAllowed', { origin: new URL(value).origin })
    case 'opens': {
      const isInside = ancestorsOf(value, (at) => nodes.get(at)?.parent).includes(key)
      if (isInside && isOpenable(nodes.get(value))) return undefined
      return message('menus.notOpenable')
    }
    default:
      return undefined
  }
}
