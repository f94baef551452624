import { sql, type SelectQueryBuilder } from 'kysely'
import { LONG } from './longReads.ts'
import type { Database } from './tables.ts'

/** The ids that a query selects, in its order. As one text, many arrive far sooner than as rows. */
export async function idsOf<Tables, Table extends keyof Tables>(
  db: Database,
  query: SelectQueryBuilder<Tables, Table, { id: number }>,
): Promise<number[]> {
  const list = sql<string | null>`string_agg(cast("id" as text), ',') ${LONG}`.as('ids')
  const { ids } = await db.selectFrom(query.as('chosen')).select(list).executeTakeFirstOrThrow()
  return ids ? JSON.parse(`[${ids}]`) : []
}
