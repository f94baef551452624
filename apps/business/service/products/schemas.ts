import { z } from 'zod'

export const ProductFilter = z.object({ search: z.string().trim().max(200).optional() })
export type ProductFilter = z.infer<typeof ProductFilter>

export const Product = z.object({
  id: z.int(),
  sku: z.string(),
  name: z.string(),
  stock: z.int(),
  /** In US cents. */
  price: z.int(),
  /** In US cents. Present only where the caller's scope for `business:product:cost` reaches. */
  cost: z.int().optional(),
})
export type Product = z.infer<typeof Product>

export const ProductPage = z.object({ items: z.array(Product), total: z.int() })
