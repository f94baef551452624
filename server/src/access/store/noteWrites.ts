import { AliasNode, TableNode } from 'kysely'
import type { KyselyPlugin, OperationNode, RootOperationNode } from 'kysely'
import type { Database, Tables } from '../../platform/database/tables.ts'
import type { Outdated, Part } from '../model/loadSnapshot.ts'

/** Every table that a snapshot is read from. */
const PARTS = new Map<string, Part>([
  ['apps', 'apps'],
  ['releases', 'apps'],
  ['appHosts', 'apps'],
  ['nodes', 'nodes'],
  ['departments', 'departments'],
  ['roles', 'roles'],
  ['roleNodes', 'roles'],
  ['roleApps', 'roles'],
  ['roleDepartments', 'roles'],
  ['roleAssignables', 'roles'],
] satisfies [keyof Tables, Part][])

/** The database carries a delete from these on to the roles that refer to the row. */
const REFERRED_TO = ['apps', 'nodes', 'departments', 'roles']

const noted = new WeakMap<Database, { parts: Set<Part>; mayBeAnyRole: boolean }>()

/** The same transaction, noting which parts of the model it writes to, so that no caller can forget one. */
export function noteWrites(tx: Database): Database {
  const note = { parts: new Set<Part>(), mayBeAnyRole: false }
  const plugin: KyselyPlugin = {
    transformQuery({ node }) {
      if (node.kind === 'SelectQueryNode') return node
      const table = tableOf(node)
      const part = table && PARTS.get(table)
      if (part) note.parts.add(part)
      if (!table) for (const each of PARTS.values()) note.parts.add(each)
      if (!table || (node.kind === 'DeleteQueryNode' && REFERRED_TO.includes(table))) {
        note.parts.add('roles')
        note.mayBeAnyRole = true
      }
      return node
    },
    transformResult: async ({ result }) => result,
  }
  const noting = tx.withPlugin(plugin)
  noted.set(noting, note)
  return noting
}

/** What such a transaction has outdated so far. `role` is the only one that its work has saved. */
export function outdatedBy(tx: Database, role?: string): Outdated {
  const { parts = new Set(PARTS.values()), mayBeAnyRole = true } = noted.get(tx) ?? {}
  return { parts: [...parts], role: mayBeAnyRole ? undefined : role }
}

/** Nothing where that is not plain, as in raw SQL. */
function tableOf(query: RootOperationNode): string | undefined {
  let target: OperationNode | undefined
  if (query.kind === 'InsertQueryNode') target = query.into
  if (query.kind === 'UpdateQueryNode') target = query.table
  if (query.kind === 'DeleteQueryNode') target = query.from.froms[0]
  if (target && AliasNode.is(target)) target = target.node
  return target && TableNode.is(target) ? target.table.identifier.name : undefined
}
