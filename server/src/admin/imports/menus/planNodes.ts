import { isDeepStrictEqual } from 'node:util'
import type { LocalText } from '@portico/shared/i18n'
import type { StoredNode } from '../../../access/model/loadNodes.ts'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { lastOrder } from '../../../organisation/menus/placing.ts'
import { message } from '../../../platform/i18n/message.ts'
import { ORDER_STEP } from '../../../platform/records/ordersAfterMove.ts'
import { giveWay } from '../../../platform/time/inTurns.ts'
import type { Reader } from '../createReader.ts'
import type { MenuColumn, MenuTable } from './columns.ts'
import { matchNodes } from './matchNodes.ts'
import type { Draft } from './nodeOf.ts'
import { ImportedNode, UPDATED, type MenuImportQuery, type NodeChange } from './schemas.ts'
import type { Sketch } from './sketchNodes.ts'

/** The columns behind the settings that a file can be silent about. */
const OPTIONAL: [NodeChange['field'], MenuColumn[]][] = [
  ['code', ['codes']],
  ['enabled', ['enabled', 'status']],
  ['hidden', ['hidden', 'shown', 'visible', 'hideChildren']],
  ['keepAlive', ['keepAlive', 'isCache', 'noCache']],
]

const endOf = (path: string | null) => path?.split('/').at(-1)

/** The nodes in menu order, inside the app's directory. Only those of an earlier import can change. */
export async function planNodes(
  snapshot: Snapshot,
  roots: Sketch[],
  { headings }: MenuTable,
  { app, update }: MenuImportQuery,
  reader: Reader<MenuColumn, string>,
): Promise<ImportedNode[]> {
  const home =
    [...snapshot.nodes.values()].find((node) => node.declaration === `directory ${app}`)?.key ??
    null
  const matches = await matchNodes(snapshot, roots, { app, home, hasMoved })
  const keyOf = keyMaker(snapshot, app)
  const titles = new Map<string, LocalText>()
  const titleOf = (key: string) => titles.get(key) ?? snapshot.nodes.get(key)?.title
  const unsaid = OPTIONAL.filter(([, columns]) => !columns.some((column) => headings[column]))
  const items: ImportedNode[] = []

  function hasMoved({ row, node }: Sketch, stored: StoredNode): boolean {
    const { title, path, code } = node
    const sharesMore = (code && code === stored.code) || endOf(path) === endOf(stored.path)
    const assumed = sharesMore ? undefined : 'new'
    const text = message('menuImport.askMoved', { title: { title }, path, old: stored.path })
    const choices = { same: message('menuImport.moved'), new: message('menuImport.notMoved') }
    return reader.ask({ id: 'paths', row, column: 'path', text, choices, assumed }) !== 'new'
  }

  async function place(siblings: Sketch[], parent: string | null, depth: number): Promise<void> {
    await giveWay()
    let next = lastOrder(snapshot, parent) - ORDER_STEP
    const placed = siblings.map((sketch) => {
      const stored = matches.get(sketch)
      const isFixed = stored !== undefined && !stored.key.startsWith(`${app}.imported.`)
      const stays = isFixed || stored?.parent === parent
      return { sketch, stored, isFixed, order: stays ? stored.order : (next += ORDER_STEP) }
    })
    // In an update, the file's nodes share out the places that they have between them.
    const places = placed.flatMap(({ isFixed, order }) => (isFixed ? [] : order))
    places.sort((a, b) => b - a)

    for (const { sketch, stored, isFixed, order } of placed) {
      const wanted = { ...sketch.node, parent, order: (isFixed ? order : places.pop()) ?? order }
      const left = Object.fromEntries(unsaid.map(([field]) => [field, stored?.[field]]))
      const changed = stored && !isFixed ? { ...updated(stored, wanted), ...left } : stored
      const changes = stored && changed ? changesOf(stored, changed) : []
      const action = !stored ? 'create' : update && changes.length > 0 ? 'update' : 'keep'
      const node = (update ? changed : stored) ?? {
        ...wanted,
        ...(!update && { order }),
        key: keyOf(sketch),
      }
      titles.set(node.key, node.title)
      items.push(ImportedNode.parse({ ...node, row: sketch.row, depth, action, changes }))
      await place(sketch.children, node.key, depth + 1)
    }
  }

  function changesOf(stored: StoredNode, changed: StoredNode): NodeChange[] {
    return UPDATED.filter((field) => !isDeepStrictEqual(stored[field], changed[field])).map(
      (field) => {
        const valueOf = (node: StoredNode) =>
          field === 'parent' ? (titleOf(node.parent ?? '') ?? null) : node[field]
        return { field, from: valueOf(stored), to: valueOf(changed) }
      },
    )
  }

  await place(roots, home, 0)
  return items
}

/** What the portal can say and a file cannot stays: other languages, an icon, the choice of a page. */
function updated(stored: StoredNode, draft: Draft): StoredNode {
  const { parent, order, enabled, hidden, keepAlive, path, query, url } = draft
  const wakes = stored.dormant && !draft.dormant
  return {
    ...{ ...stored, parent, order, enabled, hidden, keepAlive, path, query, url },
    title: retitled(stored.title, draft.title),
    icon: draft.icon ?? stored.icon,
    code: stored.everyone ? stored.code : draft.code,
    ...(wakes && { page: draft.page, dormant: false }),
  }
}

function retitled(stored: LocalText, given: LocalText): LocalText {
  const texts = Object.values(stored)
  if (Object.values(given).some((text) => texts.includes(text))) return stored
  return texts.length > 1 ? { ...stored, ...given } : given
}

function keyMaker({ nodes }: Snapshot, app: string): (sketch: Sketch) => string {
  const counts = new Map<string, number>()
  return (sketch) => {
    const stem = `${app}.imported.${sketch.stem || sketch.node.type}`
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const key = count === 1 ? stem : `${stem}.${count}`
      counts.set(stem, count)
      if (!nodes.has(key)) return key
    }
  }
}
