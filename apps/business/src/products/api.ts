import { defineResource } from '@portico/shared/ui'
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

export const products = defineResource<Product>(app, '/products')
