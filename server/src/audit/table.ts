import type { Generated, Kysely } from 'kysely'
import type { ColumnTypes } from '../database/createTables.ts'

/** It refers to no other table, because an entry outlives what it is about. */
export interface AuditTable {
  id: Generated<number>
  at: string
  action: string
  userId: number | null
  username: string | null
  address: string | null
  via: string | null
  target: string | null
  before: string | null
  after: string | null
  details: string | null
  /** Scopes apply to these two: the user or department that it is about, or else its author. */
  ownerId: number | null
  departmentId: number | null
  searchText: string
}

export async function createAuditTable(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('audit')
    .addColumn('id', 'integer', types.id)
    .addColumn('at', 'text', (column) => column.notNull())
    .addColumn('action', 'text', (column) => column.notNull())
    .addColumn('userId', 'integer')
    .addColumn('username', 'text')
    .addColumn('address', 'text')
    .addColumn('via', 'text')
    .addColumn('target', 'text')
    .addColumn('before', 'text')
    .addColumn('after', 'text')
    .addColumn('details', 'text')
    .addColumn('ownerId', 'integer')
    .addColumn('departmentId', 'integer')
    .addColumn('searchText', 'text', (column) => column.notNull())
    .execute()

  // Each ends in the order of the list, so that a page is read and never sorted.
  for (const filter of [[], ['action'], ['username'], ['ownerId'], ['departmentId']]) {
    const name = ['audit', ...filter, 'at'].join('_')
    await db.schema
      .createIndex(name)
      .on('audit')
      .columns([...filter, 'at', 'id'])
      .execute()
  }
}
