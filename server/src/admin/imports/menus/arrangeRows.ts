import { childrenBy } from '@portico/shared/access'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import type { Reader } from '../createReader.ts'
import { MAX_LEVELS, NO_PARENT, type MenuColumn, type MenuRow } from './columns.ts'

export interface Branch extends MenuRow {
  children: Branch[]
}

/** Builds the tree, with siblings in order. Cycles and repeated ids are logged and left out. */
export function arrangeRows(
  rows: MenuRow[],
  log: Log<MenuColumn>,
  reader: Reader<MenuColumn, string>,
): Branch[] {
  const byId = new Map<string, number>()
  for (const { row, values } of rows) {
    const { id, order } = values
    const first = id && byId.get(id)
    if (first) log.error(row, 'id', message('menuImport.idTwice', { first }))
    else if (id) byId.set(id, row)
    if (order && !Number.isFinite(Number(order))) {
      log.error(row, 'order', message('menuImport.notNumber', { order }))
    }
  }

  const parents = new Map<number, number | null>()
  for (const { row, values, inside } of rows) {
    const { parent: id = '' } = values
    const parent = inside ?? byId.get(id) ?? (NO_PARENT.test(id) ? null : undefined)
    if (parent !== undefined) parents.set(row, parent)
    else placeOrphan(row, id)
  }

  /** Real tables have them, as a row that is deleted for good leaves its children behind. */
  function placeOrphan(row: number, id: string): void {
    const answer = reader.ask({
      id: 'orphans',
      row,
      column: 'parent',
      text: message('menuImport.askOrphans', { row, id }),
      choices: { drop: message('menuImport.dropOrphans'), top: message('menuImport.keepOrphans') },
    })
    if (answer === 'top') parents.set(row, null)
    log[answer ? 'warn' : 'error'](row, 'parent', message('menuImport.noParent', { id }))
  }
  logCycles(parents, log)

  const orderOf = ({ values }: MenuRow): number => Number(values.order) || 0
  const sorted = rows.toSorted((a, b) => orderOf(a) - orderOf(b))
  const children = childrenBy(sorted, ({ row }) => parents.get(row))

  function branchesUnder(parent: number | null, depth: number): Branch[] {
    const found = children.get(parent) ?? []
    if (depth <= MAX_LEVELS) {
      return found.map((row) => ({ ...row, children: branchesUnder(row.row, depth + 1) }))
    }
    for (const { row } of found)
      log.error(row, 'parent', message('menus.tooDeep', { max: MAX_LEVELS }))
    return []
  }
  return branchesUnder(null, 1)
}

function logCycles(parents: Map<number, number | null>, log: Log<MenuColumn>): void {
  const seen = new Set<number>()
  for (const start of parents.keys()) {
    const trail: number[] = []
    let at: number | null | undefined = start
    for (; at != null && !seen.has(at); at = parents.get(at)) {
      seen.add(at)
      trail.push(at)
    }
    const cycle = at != null && trail.includes(at) ? trail.slice(trail.indexOf(at)) : []
    const route = [...cycle.slice(0, 10), ...(cycle.length > 10 ? ['…'] : []), at].join(' → ')
    for (const row of cycle) log.error(row, 'parent', message('menuImport.cycle', { route }))
  }
}
