import type { SelectQueryBuilder } from 'kysely'
import { LONG } from './longReads.ts'

/** The number of rows that a query, which selects nothing yet, matches. */
export async function countOf<Tables, Table extends keyof Tables>(
  query: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const counting = query.select((eb) => eb.fn.countAll().as('count')).modifyEnd(LONG)
  const { count } = await counting.$castTo<{ count: number | string }>().executeTakeFirstOrThrow()
  return Number(count)
}
