import type { ListQuery, Paged } from '@portico/shared'
import app from '../app.ts'

export interface News {
  id: number
  title: string
  body: string
  category: 'company' | 'product' | 'event' | 'people'
  status: 'draft' | 'published'
  author: string
  version: number
  createdAt: string
  updatedAt: string
  may: Record<'query' | 'edit' | 'delete', boolean>
}
export type NewsRow = Omit<News, 'body' | 'version'>
export type NewsChange = Pick<News, 'title'> & Partial<News>
type NewsStats = { weeks: { start: string; count: number }[] }

export const CATEGORIES: News['category'][] = ['company', 'product', 'event', 'people']
export const STATUSES: News['status'][] = ['draft', 'published']

type NewsQuery = ListQuery<'search' | 'category' | 'status'>

export async function listNews(params: NewsQuery, signal: AbortSignal): Promise<Paged<NewsRow>> {
  return (await app.api.get('/news', { params, signal })).data
}

export async function readNews(id: string, signal: AbortSignal): Promise<News> {
  return (await app.api.get(`/news/${encodeURIComponent(id)}`, { signal })).data
}

export async function addNews(news: NewsChange): Promise<News> {
  return (await app.api.post('/news', news)).data
}

export async function editNews(id: number, change: NewsChange): Promise<News> {
  return (await app.api.put(`/news/${id}`, change)).data
}

export async function deleteNews(id: number): Promise<void> {
  await app.api.delete(`/news/${id}`)
}

export async function exportNews({ page, pageSize, ...params }: NewsQuery): Promise<Blob> {
  return (await app.api.get('/news/export', { params, responseType: 'blob' })).data
}

export async function countNews(signal: AbortSignal): Promise<NewsStats> {
  return (await app.api.get('/news/stats', { signal })).data
}
