import { z } from 'zod'
import { NEWS_CATEGORIES, NEWS_STATUSES } from '../database/tables.ts'

const category = z.enum(NEWS_CATEGORIES)
const status = z.enum(NEWS_STATUSES)

export const NewsId = z.object({ id: z.coerce.number().int() })

export const NewsFilter = z
  .object({ search: z.string().trim().max(200), category, status })
  .partial()
export type NewsFilter = z.infer<typeof NewsFilter>

export const NewsInput = z.object({
  title: z.string().trim().min(1).max(200),
  body: z.string().max(20_000).optional(),
  category: category.optional(),
  status: status.optional(),
})
export type NewsInput = z.infer<typeof NewsInput>

/** The fields that change, and the version that the change is based on. */
export const NewsChange = NewsInput.partial().extend({ version: z.int() })
export type NewsChange = z.infer<typeof NewsChange>

export const News = z.object({
  id: z.int(),
  title: z.string(),
  body: z.string(),
  category,
  status,
  author: z.string(),
  ownerId: z.int(),
  departmentId: z.int().nullable(),
  version: z.int(),
  createdAt: z.string(),
  updatedAt: z.string(),
  /** What the caller's scopes allow for this row. */
  may: z.object({ query: z.boolean(), edit: z.boolean(), delete: z.boolean() }),
})
export type News = z.infer<typeof News>

/** Its rows have no body, as reading one takes another code. */
export const NewsPage = z.object({
  items: z.array(News.omit({ body: true, version: true })),
  total: z.int(),
})
