import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { inScope } from '../database/conditions.ts'
import type { Database } from '../database/tables.ts'

const WEEKS = 8
const WEEK_MS = 7 * 24 * 60 * 60 * 1000

const Stats = z.object({ weeks: z.array(z.object({ start: z.string(), count: z.int() })) })

/** How much news was added in each of the last weeks, oldest first. The last week ends now. */
export const newsStats: FastifyPluginAsyncZod<{ db: Database }> = async (service, { db }) => {
  const route = { config: { code: 'business:news:stats' }, schema: { response: { 200: Stats } } }
  service.get('/news/stats', route, async ({ caller }) => {
    const now = Date.now()
    const weeksAgo = (weeks: number): string => new Date(now - weeks * WEEK_MS).toISOString()

    const weeks = []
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
  })
}
