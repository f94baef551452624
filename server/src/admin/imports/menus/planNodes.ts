import { textIn } from '@portico/shared/i18n'
import { shapeOf } from '@portico/shared/contract'
import type { StoredNode } from '../../../access/model/loadNodes.ts'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { lastOrder } from '../../../organisation/menus/placing.ts'
import { message } from '../../../platform/i18n/message.ts'
import { ORDER_STEP } from '../../../platform/records/ordersAfterMove.ts'
import type { Entry } from './entriesOf.ts'
import { nodeOf, type Draft, type Fitting } from './nodeOf.ts'
import { ImportedNode } from './schemas.ts'

/** The nodes in menu order, inside the app's directory. One that the portal has already is kept. */
export function planNodes(snapshot: Snapshot, entries: Entry[], fitting: Fitting): ImportedNode[] {
  const { app, log } = fitting
  const nodes = [...snapshot.nodes.values()]
  const home = nodes.find((node) => node.declaration === `directory ${app}`)?.key ?? null
  // Before its first release an app has no directory, so what was imported then is at the top.
  const parentOf = ({ key, parent }: StoredNode): string | null =>
    parent ?? (key.startsWith(`${app}.imported.`) ? home : null)
  const stored = new Map(
    nodes.map((node) => [identityOf({ ...node, parent: parentOf(node) }), node]),
  )
  const firstRows = new Map<string, number>()
  const orders = new Map<string | null, number>()
  const keyOf = keyMaker(snapshot, app)
  const items: ImportedNode[] = []

  function place(entry: Entry, parent: string | null, depth: number): void {
    const { row, type } = entry
    const draft = { ...nodeOf(entry, fitting), parent }
    const identity = identityOf(draft)
    const first = firstRows.get(identity)
    if (first === undefined) firstRows.set(identity, row)
    else {
      log.error(row, type === 'page' ? 'path' : 'title', message('menuImport.repeats', { first }))
    }

    const kept = stored.get(identity)
    const order = kept?.order ?? orders.get(parent) ?? lastOrder(snapshot, parent)
    if (!kept) orders.set(parent, order + ORDER_STEP)
    const node = kept ?? { ...draft, order, key: keyOf(draft) }
    items.push(ImportedNode.parse({ ...node, row, depth, action: kept ? 'keep' : 'create' }))

    // A node has one code, so each further one becomes an action of its own.
    const further = type === 'page' || type === 'action' ? entry.codes.slice(1) : []
    const actions = further.map((code): Entry => ({
      ...entry,
      type: 'action',
      codes: [code],
      children: [],
    }))
    const holds = type === 'directory' || type === 'page'
    for (const child of [...actions, ...entry.children]) {
      place(child, holds ? node.key : parent, holds ? depth + 1 : depth)
    }
  }

  for (const entry of entries) place(entry, home, 0)
  return items
}

/** What makes two nodes the same one, in a file or between a file and the portal. */
function identityOf({ type, path, parent, title, code, url }: Draft): string {
  return path === null
    ? JSON.stringify([type, parent, textIn(title, 'en'), code, url])
    : shapeOf(path)
}

function keyMaker({ nodes }: Snapshot, app: string): (node: Draft) => string {
  const counts = new Map<string, number>()
  return ({ type, path, code, title }) => {
    const source = path?.slice(app.length + 1) || code || title.en
    const words = source?.toLowerCase().match(/[a-z\d]+/g) ?? [type]
    const stem = `${app}.imported.${words.join('-').slice(0, 100)}`
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const key = count === 1 ? stem : `${stem}.${count}`
      counts.set(stem, count)
      if (!nodes.has(key)) return key
    }
  }
}
