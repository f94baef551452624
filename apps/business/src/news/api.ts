import type { ListQuery } from '@portico/shared'
import { defineResource } from '@portico/shared/ui'
import app from '../app.ts'

export const CATEGORIES = ['company', 'product', 'event', 'people'] as const
export const STATUSES = ['draft', 'published'] as const

export interface NewsRow {
  id: number
  title: string
  category: (typeof CATEGORIES)[number]
  status: (typeof STATUSES)[number]
  author: string
  updatedAt: string
  /** What the user's scopes allow for this row. */
  may: { query: boolean; edit: boolean; delete: boolean }
}

export const news = defineResource<NewsRow & { body: string }, NewsRow>(app, '/news')

export async function exportNews({ page, pageSize, ...params }: ListQuery<never>): Promise<Blob> {
  return (await app.api.get('/news/export', { params, responseType: 'blob' })).data
}

export async function countNews(signal: AbortSignal): Promise<{ start: string; count: number }[]> {
  return (await app.api.get('/news/stats', { signal })).data.weeks
}
