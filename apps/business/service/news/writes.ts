import { say, type Caller } from '@portico/shared/service'
import { Refusal } from '@portico/shared/service/fastify'
import type { Database } from '../database/tables.ts'
import { findNews, withRights } from './queries.ts'
import type { News, NewsChange, NewsInput } from './schemas.ts'

const NOT_OWN_SCOPE = say(
  'Your scope for business:news:add does not cover your own news.',
  '你的 business:news:add 权限的数据范围不包含你自己的新闻。',
)
const CHANGED = say(
  'Someone else has changed this news item since you opened it.',
  '在你打开之后，其他人已修改这条新闻。',
)

export async function addNews(db: Database, caller: Caller, input: NewsInput): Promise<News> {
  const { id: ownerId, departmentId, name: author } = caller.user
  const now = new Date().toISOString()
  const row = { ...input, ownerId, departmentId, author, createdAt: now, updatedAt: now }
  if (!caller.mayTouch('business:news:add', row)) throw new Refusal(403, NOT_OWN_SCOPE)
  const added = await db.insertInto('news').values(row).returningAll().executeTakeFirstOrThrow()
  return withRights(caller, added)
}

/** An edit cannot change the owner or department, so the row stays in scope. */
export function editNews(
  db: Database,
  caller: Caller,
  id: number,
  change: Partial<NewsChange>,
): Promise<News> {
  return db.transaction().execute(async (db) => {
    const { version } = await findNews(db, caller, 'business:news:edit', id)
    if ((change.version ?? version) !== version) throw new Refusal(409, CHANGED)
    const edited = await db
      .updateTable('news')
      .set({ ...change, version: version + 1, updatedAt: new Date().toISOString() })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow()
    return withRights(caller, edited)
  })
}

export async function deleteNews(db: Database, caller: Caller, id: number): Promise<void> {
  await findNews(db, caller, 'business:news:delete', id)
  await db.deleteFrom('news').where('id', '=', id).execute()
}
