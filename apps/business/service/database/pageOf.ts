import type { Paged } from '@portico/shared/service'
import type { FastifyRequest } from 'fastify'
import { sql, type SelectQueryBuilder, type Simplify } from 'kysely'
import type { Tables } from './tables.ts'

/** One page of an ordered query's rows, and the number of them all. */
export async function pageOf<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit, offset }: FastifyRequest['paging'],
): Promise<Paged<Simplify<Row>>> {
  const items = await query.limit(limit).offset(offset).execute()
  const { total } = await query
    .clearSelect()
    .clearOrderBy()
    .select(sql`count(*)`.as('total'))
    .$castTo<{ total: number }>()
    .executeTakeFirstOrThrow()
  return { items, total }
}
