import type { ListQuery, Paged } from '@portico/shared'
import type { News, NewsChange, NewsRow, NewsStats } from '../../service/news/schemas.ts'
import app from '../app.ts'

export type { News, NewsChange, NewsRow }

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
