import { BLANK_SETTINGS, type NodeSettings } from '@portico/shared/access'
import type { Insertable } from 'kysely'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { appOfAction } from '../../access/model/ownerOf.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { checkSettings } from '../../organisation/menus/checkNode.ts'
import { checkTree, nameOf } from '../../organisation/menus/checkTree.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import type { Tables } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { requireKnown } from '../../platform/refusals/requireKnown.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { atEntry, caughtUp, differingFrom, requireDistinct } from './entries.ts'
import { declarationOf, type KeyOf } from './nodeKeys.ts'
import type { NodeEntry } from './schemas.ts'

type Row = Insertable<Tables['nodes']>

/** Writes every node and checks them afterwards, so that their order in the file does not matter. */
export async function applyMenus(
  write: Write,
  settings: Settings,
  entries: NodeEntry[],
  { keyOf, prune }: { keyOf: KeyOf; prune: boolean },
): Promise<void> {
  const { tx, before } = write
  const keys = entries.map(({ key }) => keyOf(key))
  requireDistinct('menus', keys)
  requireDistinct('menus', entries.map(declarationOf))

  const rows: Row[] = []
  for (const [index, entry] of entries.entries()) {
    await atEntry(`menus.${index}`, entry.key, () => {
      const row = rowOf(before, entry, keyOf)
      // The row of a node with a declared code may erase it, which the node does not show.
      const stored = before.nodes.get(row.key)
      if (!stored || stored.defaults.code || row.edits !== JSON.stringify(stored.edits))
        rows.push(row)
    })
  }
  for (const batch of batchesOf(rows)) {
    await tx
      .insertInto('nodes')
      .values(batch)
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((eb) => ({ edits: eb.ref('excluded.edits') })),
      )
      .execute()
  }
  const listed = new Set(keys)
  const unlisted = [...before.nodes.values()].filter((n) => !n.declared && !listed.has(n.key))
  const gone = prune ? unlisted.map(({ key }) => key) : []
  for (const batch of batchesOf(gone))
    await tx.deleteFrom('nodes').where('key', 'in', batch).execute()

  const { before: after } = await caughtUp(write)
  for (const [index, key] of keys.entries()) {
    const node = found(after.nodes.get(key), 'node')
    // A page that this portal's release lacks is no fault: its node is dormant until it comes.
    const page = node.type === 'page' ? node.page : null
    const stored = { ...(before.nodes.get(key) ?? BLANK_SETTINGS), page }
    await atEntry(`menus.${index}`, key, () => checkSettings(after, settings, node, stored))
  }
  await atEntry('menus', 'The menus', () => checkWhole(after, new Set(gone)))
}

function rowOf(snapshot: Snapshot, entry: NodeEntry, keyOf: KeyOf): Row {
  const { key: fileKey, type: givenType, app: givenApp, declared, ...edits } = entry
  const key = keyOf(fileKey)
  const stored = snapshot.nodes.get(key)
  const type = givenType ?? stored?.type
  if (!type || (declared && !givenType)) throw new Refusal(400, message('config.noType'), 'type')
  const app = stored ? stored.app : appOf(snapshot, entry)
  if (stored && type !== stored.type)
    throw new Refusal(
      409,
      message('config.otherType', { type: message(`nodeTypes.${stored.type}`) }),
      'type',
    )
  if (givenApp && givenApp !== app) {
    throw new Refusal(
      409,
      app ? message('config.otherApp', { app }) : message('config.ofNoApp'),
      'app',
    )
  }

  const { as: _name, widget = null, ...given } = declared ?? {}
  const defaults = stored?.defaults ?? { ...BLANK_SETTINGS, ...withKeys(given, keyOf) }
  const node = { ...defaults, ...withKeys(edits, keyOf) }
  // The code comes back as the node loads, so erasing it opens nothing that was closed.
  if (defaults.code && node.code === null && !stored?.everyone) node.everyone = false
  if (Object.keys(node.title).length === 0)
    throw new Refusal(400, message('config.noTitle'), 'title')
  if (!stored && (type === 'widget') !== (widget !== null)) {
    throw new Refusal(400, message('config.widget'), 'type')
  }
  return {
    ...{ key, type, app, widget, declaration: declarationOf(entry) },
    defaults: JSON.stringify(differingFrom(BLANK_SETTINGS, defaults)),
    edits: JSON.stringify(differingFrom(defaults, node)),
  }
}

function withKeys(settings: Partial<NodeSettings>, keyOf: KeyOf): Partial<NodeSettings> {
  const { parent, opens } = settings
  return {
    ...settings,
    ...(parent && { parent: keyOf(parent) }),
    ...(opens && { opens: keyOf(opens) }),
  }
}

function appOf(snapshot: Snapshot, { type, app, code, declared }: NodeEntry): string | null {
  if (!declared && type !== 'page') return type === 'action' ? appOfAction(snapshot, code) : null
  if (!app) throw new Refusal(400, message('config.noApp'), 'app')
  requireKnown(snapshot.apps, [app], 'app', 'app')
  if (declared && declared.as.split('.')[0] !== app) {
    throw new Refusal(
      400,
      message('config.cannotDeclare', { app, key: declared.as }),
      'declared.as',
    )
  }
  return app
}

function checkWhole({ nodes }: Snapshot, gone: Set<string>): void {
  for (const node of nodes.values()) {
    const lost = [node.parent, node.opens].find((key) => key !== null && gone.has(key))
    if (lost)
      throw new Refusal(409, message('config.stillNeeded', { node: nameOf(node), needed: lost }))
  }
  try {
    checkTree([...nodes.values()])
  } catch (error) {
    // Its field is one of a single node's.
    throw error instanceof Refusal ? new Refusal(error.status, error.wording) : error
  }
}
