import { z } from 'zod'
import { line, listOf, PagedSearch } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'
import { InWords, SheetQuery } from '../../platform/sheets/Sheet.ts'
import { AuditEntry, WordedEntry } from './entries/schemas.ts'

export const AuditList = listOf(AuditEntry, 'AuditList')
  .extend({ more: z.boolean().describe('Counting stopped at `total`') })
  .meta({ id: 'AuditPage' })

export const WordedList = AuditList.extend({ items: z.array(WordedEntry) }).meta({
  id: 'WordedPage',
})

export const AuditEvents = listOf(z.object({ action: z.string(), name: z.string() }), 'AuditEvents')

const Time = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], hint('audit.badTime'))
  .transform((text) => new Date(text).toISOString())

export const AuditFilter = z.object({
  search: PagedSearch.shape.search.describe(
    'In the user name, target, address or token name, or a name of what it is about',
  ),
  action: line(100).optional(),
  username: line(64).optional().describe('Who acted'),
  from: Time.optional(),
  to: Time.optional().describe('Not included'),
})

export const AuditSearch = PagedSearch.pick({ page: true, pageSize: true }).extend(
  AuditFilter.shape,
)

export const AuditExport = AuditFilter.extend({ ...SheetQuery.shape, words: InWords })

export type AuditFilter = z.infer<typeof AuditFilter>
export type AuditSearch = z.infer<typeof AuditSearch>
