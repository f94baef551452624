import type { KyselyPlugin, QueryId } from 'kysely'
import type { Database, Tables } from '../../platform/database/tables.ts'
import {
  ALL_OUTDATED,
  loadSnapshot,
  type Outdated,
  type Part,
  type Snapshot,
} from '../model/loadSnapshot.ts'
import { placeOf, type Key } from '../model/reload.ts'
import { keysWrittenBy, tableOf } from './writtenRows.ts'

/** Every table that a snapshot is read from, with the column that names the item. */
const PARTS = new Map<string, [Part, string]>([
  ['apps', ['apps', 'name']],
  ['releases', ['apps', 'app']],
  ['appHosts', ['apps', 'host']],
  ['nodes', ['nodes', 'key']],
  ['departments', ['departments', 'id']],
  ['roles', ['roles', 'key']],
  ['roleNodes', ['roles', 'role']],
  ['roleApps', ['roles', 'role']],
  ['roleDepartments', ['roles', 'role']],
  ['roleAssignables', ['roles', 'role']],
] satisfies [keyof Tables, [Part, string]][])

interface Note {
  before: Snapshot
  written: Outdated[]
  deleted: Outdated[]
}

const notes = new WeakMap<Database, Note>()

/** The same transaction, noting which items of the model it writes to, so that no caller can forget one. */
export function noteWrites(tx: Database, before: Snapshot): Database {
  const note: Note = { before, written: [], deleted: [] }
  const adding = new WeakMap<QueryId, [Outdated, Part, string]>()
  const plugin: KyselyPlugin = {
    transformQuery({ node, queryId }) {
      if (node.kind === 'SelectQueryNode') return node
      const table = tableOf(node)
      if (!table) note.written.push(ALL_OUTDATED)
      const [part, column] = PARTS.get(table ?? '') ?? []
      if (!part || !column) return node
      const keys = keysWrittenBy(node, column)
      const outdated: Outdated = { [part]: keys ?? 'all' }
      note.written.push(outdated)
      if (node.kind === 'DeleteQueryNode' && table === part) note.deleted.push(outdated)
      if (node.kind === 'InsertQueryNode' && !keys) adding.set(queryId, [outdated, part, column])
      return node
    },
    // The database chooses a new department's id.
    async transformResult({ result, queryId }) {
      const [outdated, part, column = ''] = adding.get(queryId) ?? []
      const keys = result.rows.flatMap((row) => (row[column] as Key | undefined) ?? [])
      if (outdated && part && keys.length > 0) outdated[part] = keys
      return result
    },
  }
  const noting = tx.withPlugin(plugin)
  notes.set(noting, note)
  return noting
}

/** What such a transaction has outdated so far. */
export function outdatedBy(tx: Database): Outdated {
  const note = notes.get(tx)
  if (!note) return ALL_OUTDATED
  return allOf([...note.written, carriedOn(note.before, allOf(note.deleted))])
}

/** The model as a write has left it so far. */
export function snapshotIn({ tx, before }: { tx: Database; before: Snapshot }): Promise<Snapshot> {
  return loadSnapshot(tx, before.revision, before, outdatedBy(tx))
}

export function allOf(several: Outdated[]): Outdated {
  const all: Outdated = {}
  for (const part of Object.keys(ALL_OUTDATED) as Part[]) {
    const each = several.map((one) => one[part]).filter((keys) => keys !== undefined)
    const keys = each.includes('all') ? 'all' : [...new Set(each.flat())]
    if (keys.length > 0) all[part] = keys
  }
  return all
}

/** The database carries a delete on to the nodes and roles that refer to the row. */
function carriedOn({ lists, nodes: stored }: Snapshot, deleted: Outdated): Outdated {
  if (Object.keys(deleted).length === 0) return {}
  if (Object.values(deleted).includes('all')) return { nodes: 'all', roles: 'all' }
  const goneFrom = (part: Part) => new Set<Key | null>(deleted[part])
  const [apps, nodes, roles, departments] = [
    goneFrom('apps'),
    goneFrom('nodes'),
    goneFrom('roles'),
    goneFrom('departments'),
  ]
  const ofApps = [...apps].flatMap((app) => stored.of(String(app))).map(({ key }) => key)
  for (const key of ofApps) nodes.add(key)
  const referring = lists.roles.filter(
    (role) =>
      nodes.has(role.landing) ||
      hasAny(role.nodes, nodes) ||
      hasAny(role.grantableApps, apps) ||
      hasAny(role.assignableRoles, roles) ||
      hasAny(role.departmentIds, departments),
  )
  return { nodes: ofApps, roles: referring.map(({ key }) => key) }
}

/** A role's lists are sorted, so a few keys are found without reading a whole one. */
function hasAny(sorted: readonly Key[], keys: Set<Key | null>): boolean {
  if (keys.size > sorted.length) return sorted.some((key) => keys.has(key))
  for (const key of keys) {
    if (key !== null && sorted[placeOf(sorted, (other) => other >= key)] === key) return true
  }
  return false
}
