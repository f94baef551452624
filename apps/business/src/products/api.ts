import type { ListQuery, Paged } from '@portico/shared'
import app from '../app.ts'

/** Money is in US cents. `cost` comes only where the user's scope for it reaches. */
export interface Product {
  id: number
  sku: string
  name: string
  stock: number
  price: number
  cost?: number
}

export async function listProducts(
  params: ListQuery<'search'>,
  signal: AbortSignal,
): Promise<Paged<Product>> {
  return (await app.api.get('/products', { params, signal })).data
}
