import type { Generated, Kysely } from 'kysely'

export const NEWS_CATEGORIES = ['company', 'product', 'event', 'people'] as const
export const NEWS_STATUSES = ['draft', 'published'] as const

/** What a row needs for scopes to apply to it. Both are ids in the portal. */
export interface Owned {
  ownerId: number
  departmentId: number | null
}

export interface NewsTable extends Owned {
  id: Generated<number>
  title: string
  body: Generated<string>
  category: Generated<(typeof NEWS_CATEGORIES)[number]>
  status: Generated<(typeof NEWS_STATUSES)[number]>
  author: string
  version: Generated<number>
  createdAt: string
  updatedAt: string
}

export interface ProductTable extends Owned {
  id: Generated<number>
  sku: string
  name: string
  stock: number
  /** In US cents, as is `cost`. */
  price: number
  cost: number
}

export interface Tables {
  news: NewsTable
  products: ProductTable
  results: { key: string; json: string; expiresAt: number }
}

export type Database = Kysely<Tables>
