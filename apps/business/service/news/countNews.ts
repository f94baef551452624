import type { Caller } from '@portico/shared/service'
import { inScope } from '../database/conditions.ts'
import type { Database } from '../database/tables.ts'
import type { NewsStats } from './schemas.ts'

const WEEKS = 8
const WEEK_MS = 7 * 24 * 60 * 60 * 1000

/** How much news in the caller's scope was added in each of the last weeks. */
export async function countNews(db: Database, caller: Caller): Promise<NewsStats> {
  const now = Date.now()
  const weeksAgo = (weeks: number): string => new Date(now - weeks * WEEK_MS).toISOString()

  const weeks: NewsStats['weeks'] = []
  for (let age = WEEKS; age > 0; age--) {
    const { count } = await db
      .selectFrom('news')
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .where(inScope(caller, 'business:news:stats'))
      .where('createdAt', '>', weeksAgo(age))
      .where('createdAt', '<=', weeksAgo(age - 1))
      .executeTakeFirstOrThrow()
    weeks.push({ start: weeksAgo(age), count })
  }
  return { weeks }
}
