import type { Expression, Kysely, SqlBool } from 'kysely'
import type { ColumnTypes } from './migrations/ColumnTypes.ts'

export type Row = Record<string, unknown>

/** The database as code sees it that handles every table alike. */
export type AnyTables = Kysely<Record<string, Row>>

/** Everything that takes different SQL on SQLite and PostgreSQL. `tx` must be a transaction. */
export interface Engine {
  types: ColumnTypes
  /** Whether a column is in a JSON array of texts: one statement and one parameter for any number. */
  isAmong(column: string, json: Expression<string>): Expression<SqlBool>
  /** Keeps other processes from changing the schema until the transaction ends. */
  lockSchema(tx: AnyTables): Promise<void>
  /** Changes tables that other replicas are using, and fails none of their work. It may repeat `change`. */
  besideReplicas(tx: AnyTables, change: () => Promise<void>): Promise<void>
  tableNames(tx: AnyTables): Promise<string[]>
  /** All rows of a table, in batches that are bounded in rows and in bytes. */
  rowsOf(tx: AnyTables, table: string): AsyncIterable<Row[]>
  /** The highest id that a table has ever given out, or 0. */
  lastId(tx: AnyTables, table: string): Promise<number>
  setLastId(tx: AnyTables, table: string, id: number): Promise<void>
  /** Lets `work` insert rows in any order. Their references are checked afterwards. */
  inAnyOrder<Result>(tx: AnyTables, work: () => Promise<Result>): Promise<Result>
}
