import { isDeepStrictEqual } from 'node:util'
import {
  BLANK_SETTINGS,
  SETTING_NAMES,
  ancestorsOf,
  indexOf,
  type AccessNode,
  type NodeSettings,
} from '@portico/shared/access'
import type { StoredNode } from '../../access/model/loadNodes.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { appOfAction } from '../../access/model/ownerOf.ts'
import { withRollouts } from '../../access/model/withRollouts.ts'
import type { Change } from '../../access/store/openAccessStore.ts'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { ordersAfterMove } from '../../platform/records/ordersAfterMove.ts'
import { requireUnused } from '../../platform/records/requireUnused.ts'
import { found, noSuch, Refusal } from '../../platform/refusals/Refusal.ts'
import { REQUIRED } from '../../platform/schemas/issues.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkNode } from './checkNode.ts'
import { nameOf } from './checkTree.ts'
import { freeKey, lastOrder } from './placing.ts'
import { nodeVersions, type NodeCreate, type NodeMove, type NodeUpdate } from './schemas.ts'

export async function createNode(
  { tx, before }: Change,
  settings: Settings,
  input: NodeCreate,
): Promise<string> {
  const { type, key = freeKey(before, slugOf(input)) } = input
  if (before.nodes.has(key)) throw new Refusal(409, message('menus.keyTaken', { key }), 'key')
  const app = appOf(before, input)
  requireUnmarked(before, app, type === 'action' ? 'code' : 'app')
  const order = input.order ?? lastOrder(before, input.parent ?? null)
  const node = { ...BLANK_SETTINGS, ...input, key, app, order, widget: null, dormant: false }
  checkNode(before, settings, node)
  const edits = editsOf(node, BLANK_SETTINGS)
  await tx.insertInto('nodes').values({ key, type, app, defaults: '{}', edits }).execute()
  return key
}

/** A node of such an app would give nothing. */
export function requireUnmarked({ apps }: Snapshot, app: string | null, field: string): void {
  if (app && apps.get(app)?.backend)
    throw new Refusal(409, message('backend.noNodes', { app }), field)
}

export async function updateNode(
  { tx, before }: Change,
  settings: Settings,
  key: string,
  input: NodeUpdate,
  version?: string,
): Promise<void> {
  const stored = found(before.nodes.get(key), 'node')
  nodeVersions.requireCurrent(stored, version)
  // Pointing it at another page can wake it, and then its path counts again.
  const dormant = stored.dormant && (input.page ?? stored.page) === stored.page
  const node = { ...stored, ...input, dormant }
  checkNode(before, settings, node)
  await saveEdits(tx, node)
}

export async function moveNode(
  change: Change,
  settings: Settings,
  key: string,
  to: NodeMove,
): Promise<void> {
  const { tx, before } = change
  const { parent } = to
  const orders = ordersAfterMove(before.access.children.get(parent) ?? [], key, to.before ?? null)
  for (const [at, order] of orders) {
    if (at === key) await updateNode(change, settings, key, { parent, order })
    else await saveEdits(tx, { ...found(before.nodes.get(at), 'node'), order })
  }
}

export async function deleteNode(change: Change, key: string): Promise<void> {
  const { tx, before } = change
  const node = found(before.nodes.get(key), 'node')
  const isAwake = (one: AccessNode) => one.key === key && !one.dormant
  if (node.declared && withRollouts(before).model.nodes.some(isAwake)) {
    throw new Refusal(409, message('menus.declared', { app: node.app, node: nameOf(node) }))
  }
  const [child] = before.access.children.get(key) ?? []
  if (child) throw new Refusal(409, message('menus.notEmpty', { child: nameOf(child) }))
  const granting = await tx
    .selectFrom('roleNodes')
    .innerJoin('roles', 'roles.key', 'role')
    .select('name')
    .where('node', '=', key)
    .orderBy('role')
    .execute()
  requireUnused(
    nameOf(node),
    granting.map(({ name }) => message('menus.grantedBy', { role: name })),
  )
  await releaseNodes(change, new Set([key]))
  await tx.deleteFrom('nodes').where('key', '=', key).execute()
}

const byOpens = ({ opens }: AccessNode) => opens

/** Makes the nodes that stay let go of those that are about to be deleted. */
export async function releaseNodes({ tx, before }: Change, gone: Set<string>): Promise<void> {
  const opening = indexOf(before.lists.nodes)(byOpens)
  const below = (key: string) => before.access.children.get(key) ?? []
  const holding = [...gone].flatMap((key) => [...below(key), ...(opening.get(key) ?? [])])
  for (const { key } of new Set(holding)) {
    const node = before.nodes.get(key)
    if (!node || gone.has(key)) continue
    const lostOpens = gone.has(node.opens ?? '')
    const ancestors = ancestorsOf(node.key, (key) => before.nodes.get(key)?.parent)
    const parent = ancestors.find((key) => !gone.has(key)) ?? null
    await saveEdits(tx, { ...node, parent, opens: lostOpens ? null : node.opens })
  }
}

async function saveEdits(tx: Database, node: StoredNode): Promise<void> {
  const edits = editsOf(node, node.defaults)
  await tx.updateTable('nodes').set({ edits }).where('key', '=', node.key).execute()
}

/** A setting that is put back to its default follows the manifest again. */
export function editsOf(node: AccessNode, defaults: NodeSettings): string {
  const edited = SETTING_NAMES.filter((name) => !isDeepStrictEqual(node[name], defaults[name]))
  return JSON.stringify(Object.fromEntries(edited.map((name) => [name, node[name]])))
}

function appOf(snapshot: Snapshot, { type, app, code }: NodeCreate): string | null {
  if (type === 'action') return appOfAction(snapshot, code)
  if (type !== 'page') return null
  if (!app) throw new Refusal(400, REQUIRED, 'app')
  if (!snapshot.apps.has(app)) throw new Refusal(400, noSuch('app', app), 'app')
  return app
}

function slugOf({ type, title }: NodeCreate): string {
  const words = title.en?.toLowerCase().match(/[a-z][a-z0-9]*/g)
  return words?.join('-') ?? type
}
