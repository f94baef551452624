import type { Caller, Paged } from '@portico/shared/service'
import type { Selectable, SelectQueryBuilder } from 'kysely'
import { containing, inScope } from '../database/conditions.ts'
import { pageOf } from '../database/pageOf.ts'
import type { Database, NewsTable, Tables } from '../database/tables.ts'
import type { Paging } from '../http/paging.ts'
import { Refusal } from '../http/problems.ts'
import { messages } from './messages.ts'
import type { News, NewsChange, NewsFilter, NewsInput } from './schemas.ts'

type Row = Selectable<NewsTable>

/** The news that passes `filter` within the caller's scope for `code`, newest first. */
export function selectNews(
  db: Database,
  caller: Caller,
  code: string,
  { search, category, status }: NewsFilter = {},
): SelectQueryBuilder<Tables, 'news', Row> {
  let query = db.selectFrom('news').selectAll().where(inScope(caller, code))
  if (search) query = query.where(containing(search, ['title', 'author']))
  if (category) query = query.where('category', '=', category)
  if (status) query = query.where('status', '=', status)
  return query.orderBy('id', 'desc')
}

export async function listNews(
  db: Database,
  caller: Caller,
  query: NewsFilter & Paging,
): Promise<Paged<News>> {
  const { items, total } = await pageOf(selectNews(db, caller, 'business:news:list', query), query)
  return { items: items.map((row) => withRights(caller, row)), total }
}

export async function readNews(db: Database, caller: Caller, id: number): Promise<News> {
  return withRights(caller, await findNews(db, caller, 'business:news:query', id))
}

export async function addNews(db: Database, caller: Caller, input: NewsInput): Promise<News> {
  const owner = { ownerId: caller.user.id, departmentId: caller.user.departmentId }
  if (!caller.mayTouch('business:news:add', owner)) {
    throw new Refusal(403, messages.notOwnScope)
  }
  const now = new Date().toISOString()
  const row = await db
    .insertInto('news')
    .values({ ...input, ...owner, author: caller.user.name, createdAt: now, updatedAt: now })
    .returningAll()
    .executeTakeFirstOrThrow()
  return withRights(caller, row)
}

export function editNews(
  db: Database,
  caller: Caller,
  id: number,
  { version, ...input }: NewsChange,
): Promise<News> {
  return db.transaction().execute(async (transaction) => {
    const before = await findNews(transaction, caller, 'business:news:edit', id)
    if (version !== undefined && version !== before.version) {
      throw new Refusal(409, messages.changed)
    }
    // An edit cannot change the owner or department, so the row stays in scope.
    const after = await transaction
      .updateTable('news')
      .set({ ...input, version: before.version + 1, updatedAt: new Date().toISOString() })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow()
    return withRights(caller, after)
  })
}

export async function deleteNews(db: Database, caller: Caller, id: number): Promise<void> {
  await db
    .deleteFrom('news')
    .where('id', '=', id)
    .where(inScope(caller, 'business:news:delete'))
    .returning('id')
    .executeTakeFirstOrThrow(notFound)
}

function findNews(db: Database, caller: Caller, code: string, id: number): Promise<Row> {
  return selectNews(db, caller, code).where('id', '=', id).executeTakeFirstOrThrow(notFound)
}

/** A row outside the scope looks like a missing one, so that ids give nothing away. */
function notFound(): Refusal {
  return new Refusal(404, messages.notFound)
}

function withRights(caller: Caller, row: Row): News {
  const may = {
    query: caller.mayTouch('business:news:query', row),
    edit: caller.mayTouch('business:news:edit', row),
    delete: caller.mayTouch('business:news:delete', row),
  }
  return { ...row, may }
}
