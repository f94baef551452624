import { setTimeout } from 'node:timers/promises'
import {
  DataTypeNode,
  PostgresDialect,
  PostgresQueryCompiler,
  RawNode,
  sql,
  type ColumnDefinitionNode,
  type Dialect,
  type PostgresPool,
  type QueryCompiler,
} from 'kysely'
import type { Engine, Row } from './Engine.ts'
import { isLockTimeout } from './postgresPool.ts'
import { bytesIn, placesInBatches, ROWS_AT_A_TIME, type SizedRow } from './rowBatches.ts'

/** Makes text compare and sort by its bytes, as in SQLite, whatever the database's locale. */
class ByteOrderCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const isText = DataTypeNode.is(node.dataType) && node.dataType.dataType === 'text'
    const dataType = isText ? RawNode.createWithSql('text collate "C"') : node.dataType
    super.visitColumnDefinition({ ...node, dataType })
  }
}

class ByteOrderDialect extends PostgresDialect {
  override createQueryCompiler(): QueryCompiler {
    return new ByteOrderCompiler()
  }
}

export function postgresDialect(pool: PostgresPool): Dialect {
  return new ByteOrderDialect({ pool })
}

/** Well under the second after which PostgreSQL ends a deadlock, perhaps by failing the request in it. */
const SCHEMA_LOCK_MS = 200
const SCHEMA_RETRY_MS = 1000

const OUR_SCHEMA = sql`(select oid from pg_namespace where nspname = current_schema())`

const sequenceOf = (table: string) => sql`(
  select pg_get_serial_sequence(quote_ident(${table}), attname)::regclass from pg_attribute
  where attrelid = quote_ident(${table})::regclass and attidentity <> ''
)`

export const postgres: Engine = {
  types: { id: (column) => column.primaryKey().generatedByDefaultAsIdentity(), bytes: 'bytea' },

  isAmong: (column, json) =>
    sql`${sql.ref(column)} = any(array(select json_array_elements_text(${json})))`,

  async lockSchema(tx) {
    await sql`select pg_advisory_xact_lock(hashtext('portico ' || current_schema()))`.execute(tx)
  },

  async besideReplicas(tx, change) {
    await sql`savepoint untouched`.execute(tx)
    for (;;) {
      // Every change of access takes this row first. Waiting for it holds up no read.
      await sql`select from portal for update`.execute(tx)
      await sql`set local lock_timeout = ${sql.lit(SCHEMA_LOCK_MS)}`.execute(tx)
      try {
        return await change()
      } catch (error) {
        if (!isLockTimeout(error)) throw error
      }
      // This frees the locks, for the requests that have lined up behind them.
      await sql`rollback to savepoint untouched`.execute(tx)
      await setTimeout(SCHEMA_RETRY_MS)
    }
  },

  async tableNames(tx) {
    const { rows } = await sql<{ name: string }>`
      select relname as name from pg_class where relkind = 'r' and relnamespace = ${OUR_SCHEMA}
    `.execute(tx)
    return rows.map(({ name }) => name)
  },

  async *rowsOf(tx, table) {
    const { rows: columns } = await sql<{ name: string }>`
      select attname as name from pg_attribute
      where attrelid = quote_ident(${table})::regclass and atttypid in ('text'::regtype, 'bytea'::regtype)
    `.execute(tx)
    await sql`
      declare remaining cursor for
      select ctid as place, ${bytesIn(columns)} as bytes from ${sql.id(table)}
    `.execute(tx)
    const next = sql<SizedRow<string>>`fetch ${sql.lit(ROWS_AT_A_TIME)} from remaining`
    for (let hasMore = true; hasMore;) {
      const { rows } = await next.execute(tx)
      hasMore = rows.length > 0
      for (const places of placesInBatches(rows)) {
        const batch = sql<Row>`select * from ${sql.id(table)} where ctid = any(${places}::tid[])`
        yield (await batch.execute(tx)).rows
      }
    }
    await sql`close remaining`.execute(tx)
  },

  async lastId(tx, table) {
    const query = sql<Row>`select pg_sequence_last_value(${sequenceOf(table)}) as id`
    return Number((await query.execute(tx)).rows[0]?.['id'] ?? 0)
  },

  async setLastId(tx, table, id) {
    await sql`select setval(${sequenceOf(table)}, ${id})`.execute(tx)
  },

  async inAnyOrder(tx, work) {
    const { rows: keys } = await sql<{ owner: string; name: string; rule: string }>`
      select conrelid::regclass::text as owner, conname as name, pg_get_constraintdef(oid) as rule
      from pg_constraint where contype = 'f' and connamespace = ${OUR_SCHEMA}
    `.execute(tx)
    for (const { owner, name } of keys) {
      await sql`alter table ${sql.raw(owner)} drop constraint ${sql.id(name)}`.execute(tx)
    }
    const result = await work()
    for (const { owner, name, rule } of keys) {
      const constraint = sql`constraint ${sql.id(name)} ${sql.raw(rule)}`
      await sql`alter table ${sql.raw(owner)} add ${constraint}`.execute(tx)
    }
    return result
  },
}
