import type { Notifier } from '@portico/shared/service'
import type { Selectable } from 'kysely'
import type { Database, NewsTable } from '../database/tables.ts'

/** A draft waits for those who may edit it, and so publish it. The portal applies their scopes. */
const code = 'business:news:edit'

// No call to the portal is awaited, so a portal that is down holds up no write.

export function announceDraft(news: Selectable<NewsTable>, notifier?: Notifier): void {
  const { id, title, ownerId, departmentId, createdAt } = news
  void notifier?.notify({
    key: `${id} ${createdAt}`,
    to: { code, row: { ownerId, departmentId } },
    except: [ownerId],
    text: { en: `A draft waits for review: ${title}`, 'zh-CN': `草稿待审核：${title}` },
    link: `/business/news/${id}`,
  })
}

export async function countDrafts(db: Database, notifier?: Notifier): Promise<void> {
  const groups = await db
    .selectFrom('news')
    .select(({ fn }) => ['ownerId', 'departmentId', fn.countAll<number>().as('count')])
    .where('status', '=', 'draft')
    .groupBy(['ownerId', 'departmentId'])
    .execute()
  const parts = groups.map(({ count, ...row }) => ({ to: { code, row }, count }))
  void notifier?.setCount('/business/news', parts)
}
