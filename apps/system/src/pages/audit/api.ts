import type { ListQuery } from '@portico/shared'
import type { AuditEvents, WordedPage } from '../../api/types.generated.ts'
import app from '../../app.ts'

export const FILTERS = ['search', 'action', 'username', 'from', 'to'] as const

export type Filter = (typeof FILTERS)[number]

export async function listEntries(
  query: ListQuery<Filter>,
  signal: AbortSignal,
): Promise<WordedPage> {
  return (await app.api.get('/audit/worded', { params: paramsOf(query), signal })).data
}

export async function listEvents(signal: AbortSignal): Promise<AuditEvents['items']> {
  return (await app.api.get('/audit/events', { signal })).data.items
}

/** The URL holds days in the reader's time zone, the last one included. The API takes moments. */
export function paramsOf(query: ListQuery<Filter>): ListQuery<Filter> {
  return { ...query, from: midnightOf(query.from, 0), to: midnightOf(query.to, 1) }
}

function midnightOf(day: string | undefined, daysLater: number): string | undefined {
  const date = new Date(`${day}T00:00`)
  date.setDate(date.getDate() + daysLater)
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString()
}
