import type { SelectQueryBuilder } from 'kysely'

/** The number of rows that a query, which selects nothing yet, matches. */
export async function countOf<Tables, Table extends keyof Tables>(
  query: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const counting = query.select((eb) => eb.fn.countAll().as('count'))
  const { count } = await counting.$castTo<{ count: number | string }>().executeTakeFirstOrThrow()
  return Number(count)
}

/** A page that is not full tells the total, unless it may lie past the end. */
export function totalIfLast(page: unknown[], offset: number, pageSize: number): number | undefined {
  const isLast = page.length < pageSize && (page.length > 0 || offset === 0)
  return isLast ? offset + page.length : undefined
}
