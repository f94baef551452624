import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, type Dialect } from 'kysely'
import type { Engine, Row } from './Engine.ts'
import { bytesIn, placesInBatches, ROWS_AT_A_TIME, type SizedRow } from './rowBatches.ts'
import { sqliteDriver } from './sqliteDriver.ts'

/** Kysely would otherwise run one query at a time. The driver decides what must wait. */
class ConcurrentAdapter extends SqliteAdapter {
  override get supportsMultipleConnections(): boolean {
    return true
  }
}

export function sqliteDialect(file: string): Dialect {
  return {
    createDriver: () => sqliteDriver(file),
    createAdapter: () => new ConcurrentAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  }
}

export const sqlite: Engine = {
  types: { id: (column) => column.primaryKey().autoIncrement(), bytes: 'blob' },

  isAmong: (column, json) => sql`${sql.ref(column)} in (select value from json_each(${json}))`,

  // Every transaction that may write holds the whole file.
  lockSchema: async () => {},
  besideReplicas: (_tx, change) => change(),

  async tableNames(tx) {
    const { rows } = await sql<{ name: string }>`
      select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'
    `.execute(tx)
    return rows.map(({ name }) => name)
  },

  async *rowsOf(tx, table) {
    const listing = sql<{ name: string }>`select name from pragma_table_info(${table})`
    const bytes = bytesIn((await listing.execute(tx)).rows)
    for (let after: number | undefined = 0; after !== undefined;) {
      const { rows }: { rows: SizedRow<number>[] } = await sql<SizedRow<number>>`
        select rowid as place, ${bytes} as bytes from ${sql.id(table)}
        where rowid > ${after} order by rowid limit ${ROWS_AT_A_TIME}
      `.execute(tx)
      after = rows.at(-1)?.place
      for (const places of placesInBatches(rows)) {
        const batch = sql<Row>`
          select * from ${sql.id(table)}
          where rowid between ${places[0]} and ${places.at(-1)} order by rowid`
        yield (await batch.execute(tx)).rows
      }
    }
  },

  async lastId(tx, table) {
    const query = tx.selectFrom('sqlite_sequence').select('seq').where('name', '=', table)
    return Number((await query.executeTakeFirst())?.seq ?? 0)
  },

  async setLastId(tx, table, id) {
    await tx.deleteFrom('sqlite_sequence').where('name', '=', table).execute()
    await tx.insertInto('sqlite_sequence').values({ name: table, seq: id }).execute()
  },

  async inAnyOrder(tx, work) {
    await sql`pragma defer_foreign_keys = on`.execute(tx)
    return work()
  },
}
