import type { ListQuery, Paged } from '@portico/shared'
import type { Product } from '../../service/products/schemas.ts'
import app from '../app.ts'

export type { Product }

export async function listProducts(
  params: ListQuery<'search'>,
  signal: AbortSignal,
): Promise<Paged<Product>> {
  return (await app.api.get('/products', { params, signal })).data
}
