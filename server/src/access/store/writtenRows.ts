// Reads from a query's tree which rows it writes. Each gives nothing where that is not plain.
import { AliasNode, AndNode, BinaryOperationNode, ColumnNode, OperatorNode } from 'kysely'
import { PrimitiveValueListNode, ReferenceNode, TableNode, ValueNode, ValuesNode } from 'kysely'
import type { InsertQueryNode, OperationNode, RootOperationNode } from 'kysely'
import type { Key } from '../model/reload.ts'

export function tableOf(query: RootOperationNode): string | undefined {
  let target: OperationNode | undefined
  if (query.kind === 'InsertQueryNode') target = query.into
  if (query.kind === 'UpdateQueryNode') target = query.table
  if (query.kind === 'DeleteQueryNode') target = query.from.froms[0]
  if (target && AliasNode.is(target)) target = target.node
  return target && TableNode.is(target) ? target.table.identifier.name : undefined
}

/** Every value that the written rows have in `column`. */
export function keysWrittenBy(query: RootOperationNode, column: string): Key[] | undefined {
  if (query.kind === 'InsertQueryNode') return keysInserted(query, column)
  if (query.kind === 'DeleteQueryNode') return keysChosen(query.where?.where, column)
  if (query.kind !== 'UpdateQueryNode' || query.from) return undefined
  const isRenaming = query.updates?.some((update) => nameOf(update.column) === column)
  return isRenaming ? undefined : keysChosen(query.where?.where, column)
}

function keysInserted({ columns = [], values, onConflict }: InsertQueryNode, column: string) {
  const at = columns.map(nameOf).indexOf(column)
  const mayUpdateOthers = onConflict?.updates && !onConflict.columns?.map(nameOf).includes(column)
  if (at < 0 || mayUpdateOthers || !values || !ValuesNode.is(values)) return undefined
  const keys = values.values.map((row) =>
    PrimitiveValueListNode.is(row) ? row.values[at] : valuesIn(row.values[at])?.[0],
  )
  return keys.includes(undefined) ? undefined : (keys as Key[])
}

function keysChosen(where: OperationNode | undefined, column: string): Key[] | undefined {
  if (where && AndNode.is(where))
    return keysChosen(where.left, column) ?? keysChosen(where.right, column)
  if (!where || !BinaryOperationNode.is(where) || nameOf(where.leftOperand) !== column)
    return undefined
  const operator = OperatorNode.is(where.operator) && where.operator.operator
  return operator === '=' || operator === 'in' ? valuesIn(where.rightOperand) : undefined
}

function valuesIn(node: OperationNode | undefined): Key[] | undefined {
  if (node && ValueNode.is(node)) return [node.value as Key]
  return node && PrimitiveValueListNode.is(node) ? (node.values as Key[]) : undefined
}

function nameOf(node: OperationNode): string | undefined {
  if (ReferenceNode.is(node)) return nameOf(node.column)
  return ColumnNode.is(node) ? node.column.name : undefined
}
