import { pageAccessOf, type Grants } from '@portico/shared/access'
import { NOTICE_LIMITS as MAX, type Inbox } from '@portico/shared/contract'
import { sql, type Expression, type SqlBool } from 'kysely'
import type { Actor } from '../../access/actors/admit.ts'
import { memo } from '../../access/model/memo.ts'
import { among, within } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { reachOf } from './reachOf.ts'

type Condition = Expression<SqlBool>

const heldPaths = memo<Grants, boolean>(200)

/** Follows from what the user holds now, so nothing is written for each holder, or taken back. */
export async function inboxOf(db: Database, actor: Actor): Promise<Inbox> {
  const ways = await waysTo(db, actor)
  return { notices: await unreadBy(db, actor, ways), counts: await countsFor(db, actor, ways) }
}

/** Each matches some of the targets that reach the user. Asked one by one, each uses an index. */
async function waysTo(db: Database, actor: Actor): Promise<Condition[]> {
  const { id: userId } = actor.user
  const apps = [...actor.grants.apps]
  if (apps.length === 0) return []
  const codes = await db.selectFrom('addressedCodes').selectAll().where('app', 'in', apps).execute()
  const asHolder = codes.flatMap(({ app, code }): Condition[] => {
    const scope = reachOf(actor, app, code)
    if (!scope) return []
    const inScope = within({ scope, userId }, { department: 'departmentId', owner: 'ownerId' })
    return [sql`("app" = ${app} and "code" = ${code} and ("scoped" = 0 or ${inScope}))`]
  })
  // The `||` keeps the database from reading all of the apps' targets by their index.
  return [sql`("userId" = ${userId} and "app" || '' in (${sql.join(apps)}))`, ...asHolder]
}

async function unreadBy(db: Database, { user }: Actor, ways: Condition[]) {
  const mark = db.selectFrom('noticeMarks').select('upTo').where('userId', '=', user.id)
  const unread = db
    .selectFrom('noticeTargets')
    .select('noticeId')
    .where('noticeId', '>', sql<number>`coalesce(${mark}, 0)`)
    .where(({ not, exists, selectFrom }) => {
      const reads = selectFrom('noticeReads as reads').select('reads.userId')
      const own = reads.where('reads.userId', '=', user.id)
      return not(exists(own.whereRef('reads.noticeId', '=', 'noticeTargets.noticeId')))
    })
    .orderBy('noticeId', 'desc')
    .limit(MAX.shown)

  const ids: number[] = []
  for (const way of ways) ids.push(...(await unread.where(way).execute()).map((r) => r.noticeId))
  if (ids.length === 0) return []
  const notices = await db
    .selectFrom('notices')
    .select(['id', 'app', 'text', 'link', 'sentAt'])
    .where(among('id', ids))
    .orderBy('id', 'desc')
    .limit(MAX.shown)
    .execute()
  return notices.map((notice) => ({ ...notice, text: JSON.parse(notice.text) }))
}

async function countsFor(db: Database, { access, grants }: Actor, ways: Condition[]) {
  const byPath = db
    .selectFrom('countParts')
    .select(({ fn }) => ['path', fn.sum('count').as('sum')])
    .groupBy('path')
  const sums = new Map<string, number>()
  for (const way of ways) {
    for (const { path, sum } of await byPath.where(way).execute()) {
      sums.set(path, Number(sum) + (sums.get(path) ?? 0))
    }
  }
  const isHeld = (path: string): boolean =>
    heldPaths(grants, path, () => pageAccessOf(access, grants, path) === 'allowed')
  return [...sums].flatMap(([path, count]) => (isHeld(path) ? { path, count } : []))
}
