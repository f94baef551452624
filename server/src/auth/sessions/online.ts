import Bowser from 'bowser'
import type { FastifyRequest } from 'fastify'
import type { Expression, SqlBool } from 'kysely'
import { z } from 'zod'
import { countOf } from '../../platform/database/countOf.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { line, listOf } from '../../platform/schemas/fields.ts'

const ENDED_AT_A_TIME = 1000

export const BySessionId = z.object({ id: line(64) })

const OnlineSession = z
  .object({
    id: z.string(),
    current: z.boolean().describe('Whether it is the caller’s own'),
    userId: z.int(),
    username: z.string(),
    name: z.string(),
    method: z.enum(['password', 'sso', 'backend']),
    secondFactor: z.boolean(),
    address: z.string(),
    device: z.string(),
    createdAt: z.string(),
    usedAt: z.string(),
  })
  .meta({ id: 'OnlineSession' })

export const OnlineList = listOf(OnlineSession, 'OnlineList')

export const OnlineCount = z
  .object({ sessions: z.int(), users: z.int() })
  .meta({ id: 'OnlineCount' })

/** The live sessions that match a condition on `sessions` and `users`, the last used first. */
export async function listOnline(
  { server, sessionId }: FastifyRequest,
  where: Expression<SqlBool>,
  { page, pageSize }: { page: number; pageSize: number },
): Promise<z.infer<typeof OnlineList>> {
  const { db, sessions } = server.services
  const matching = joined(db).where(sessions.isLive()).where(where)
  const rows = await matching
    .select(['sessions.id', 'userId', 'username', 'name', 'method', 'secondFactor', 'address'])
    .select(['agent', 'sessions.createdAt', 'usedAt'])
    .orderBy('usedAt', 'desc')
    .orderBy('sessions.id')
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .execute()
  const items = rows.map(({ agent, ...row }) => ({
    ...row,
    current: row.id === sessionId,
    secondFactor: row.secondFactor === 1,
    device: deviceOf(agent),
  }))
  return { items, total: await countOf(matching) }
}

export async function countOnline(
  { db, sessions }: Services,
  where: Expression<SqlBool>,
): Promise<z.infer<typeof OnlineCount>> {
  const counts = await joined(db)
    .where(sessions.isLive())
    .where(where)
    .select(({ fn }) => [fn.countAll().as('sessions'), fn.count('userId').distinct().as('users')])
    .executeTakeFirstOrThrow()
  return { sessions: Number(counts.sessions), users: Number(counts.users) }
}

/** Ends the sessions that match such a condition, and tells their pages. Returns how many. */
export async function endOnline({ db, streams }: Services, where: Expression<SqlBool>) {
  const ids = joined(db).select('sessions.id').where(where).limit(ENDED_AT_A_TIME)
  for (let count = 0; ;) {
    const ended = await db.deleteFrom('sessions').where('id', 'in', ids).returning('id').execute()
    for (const { id } of ended) streams.signOut(id)
    count += ended.length
    if (ended.length < ENDED_AT_A_TIME) return count
  }
}

function joined(db: Services['db']) {
  return db.selectFrom('sessions').innerJoin('users', 'users.id', 'sessions.userId')
}

function deviceOf(agent: string): string {
  if (!agent) return ''
  const { browser, os } = Bowser.parse(agent)
  return [browser.name, os.name].filter(Boolean).join(' · ') || agent
}
