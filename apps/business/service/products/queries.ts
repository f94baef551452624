import type { Caller, Paged } from '@portico/shared/service'
import { containing, inScope } from '../database/conditions.ts'
import { pageOf } from '../database/pageOf.ts'
import type { Database } from '../database/tables.ts'
import type { Paging } from '../http/paging.ts'
import type { Product, ProductFilter } from './schemas.ts'

export async function listProducts(
  db: Database,
  caller: Caller,
  { search, ...paging }: ProductFilter & Paging,
): Promise<Paged<Product>> {
  let query = db.selectFrom('products').selectAll().where(inScope(caller, 'business:product:list'))
  if (search) query = query.where(containing(search, ['name', 'sku']))

  const { items, total } = await pageOf(query.orderBy('sku'), paging)
  return {
    items: items.map(({ cost, ...product }) =>
      caller.mayTouch('business:product:cost', product) ? { ...product, cost } : product,
    ),
    total,
  }
}
