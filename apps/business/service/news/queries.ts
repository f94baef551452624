import { say, type Caller } from '@portico/shared/service'
import { Refusal } from '@portico/shared/service/fastify'
import type { Selectable } from 'kysely'
import { containing, inScope } from '../database/conditions.ts'
import type { Database, NewsTable } from '../database/tables.ts'
import type { News, NewsFilter } from './schemas.ts'

const NOT_FOUND = say(
  'This news item does not exist, or is outside your scope.',
  '这条新闻不存在，或不在你的数据范围内。',
)

/** The news that passes `filter` within the caller's scope for `code`, newest first. */
export function selectNews(db: Database, caller: Caller, code: string, filter: NewsFilter = {}) {
  let query = db.selectFrom('news').selectAll().where(inScope(caller, code))
  if (filter.search) query = query.where(containing(filter.search, ['title', 'author']))
  if (filter.category) query = query.where('category', '=', filter.category)
  if (filter.status) query = query.where('status', '=', filter.status)
  return query.orderBy('id', 'desc')
}

/** A row outside the scope looks like a missing one, so that ids give nothing away. */
export function findNews(db: Database, caller: Caller, code: string, id: number) {
  return selectNews(db, caller, code)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => new Refusal(404, NOT_FOUND))
}

export function withRights(caller: Caller, row: Selectable<NewsTable>): News {
  const may = (action: string): boolean => caller.mayTouch(`business:news:${action}`, row)
  return { ...row, may: { query: may('query'), edit: may('edit'), delete: may('delete') } }
}
