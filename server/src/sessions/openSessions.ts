import { hash, randomBytes } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { selectAccounts, withRoles, type Account } from '../access/accounts.ts'
import { batchesOf } from '../database/batchesOf.ts'
import type { Database } from '../database/tables.ts'
import { cookieNamed } from '../signIn/cookies.ts'
import { isUnlocked } from '../users/locks.ts'

const MINUTE_MS = 60_000
const IDLE_LIMIT_MS = 4 * 60 * MINUTE_MS
const AGE_LIMIT_MS = 24 * 60 * MINUTE_MS

export interface LiveSession {
  id: string
  usedAt: string
  user: Account
}

export interface Sessions {
  /** The session of a request's cookie. Finding it does not count as use. */
  of(request: FastifyRequest): Promise<LiveSession | undefined>
  liveAmong(ids: readonly string[]): Promise<Set<string>>
  renew(session: LiveSession): Promise<void>
  /** False when the user is disabled or locked, or their password changed since it was checked. */
  start(reply: FastifyReply, user: { id: number; passwordHash: string }): Promise<boolean>
  end(reply: FastifyReply, id: string): Promise<void>
}

const ago = (ms: number): string => new Date(Date.now() - ms).toISOString()
const idOf = (token: string): string => hash('sha256', token, 'base64url')

export async function openSessions(db: Database): Promise<Sessions> {
  const portal = await db.selectFrom('portal').select('id').executeTakeFirstOrThrow()
  // Cookies ignore ports, so two portals on one host need two names.
  const cookie = cookieNamed(`portico-${portal.id}`)

  function selectLive() {
    return selectAccounts(db)
      .innerJoin('sessions', 'sessions.userId', 'users.id')
      .select(['sessions.id as sessionId', 'usedAt'])
      .where('enabled', '=', 1)
      .where('usedAt', '>', ago(IDLE_LIMIT_MS))
      .where('sessions.createdAt', '>', ago(AGE_LIMIT_MS))
  }

  return {
    async of(request) {
      const token = cookie.read(request)
      if (!token) return undefined
      const row = await selectLive().where('sessions.id', '=', idOf(token)).executeTakeFirst()
      if (!row) return undefined
      const { sessionId, usedAt, ...user } = row
      return { id: sessionId, usedAt, user: withRoles(user) }
    },

    async liveAmong(ids) {
      const live = new Set<string>()
      for (const batch of batchesOf(ids)) {
        const rows = await selectLive().where('sessions.id', 'in', batch).execute()
        for (const { sessionId } of rows) live.add(sessionId)
      }
      return live
    },

    async renew({ id, usedAt }) {
      if (usedAt > ago(MINUTE_MS)) return
      await db.updateTable('sessions').set('usedAt', ago(0)).where('id', '=', id).execute()
    },

    async start(reply, { id, passwordHash }) {
      await db.deleteFrom('sessions').where('createdAt', '<=', ago(AGE_LIMIT_MS)).execute()
      const token = randomBytes(32).toString('base64url')
      const now = ago(0)
      const { numInsertedOrUpdatedRows } = await db
        .insertInto('sessions')
        .columns(['id', 'userId', 'createdAt', 'usedAt'])
        .expression(({ selectFrom, val }) =>
          selectFrom('users')
            .select([val(idOf(token)).as('a'), 'id', val(now).as('b'), val(now).as('c')])
            .where((eb) => eb.and({ id, passwordHash, enabled: 1 }))
            .where(isUnlocked()),
        )
        .executeTakeFirstOrThrow()
      if (!numInsertedOrUpdatedRows) return false
      cookie.write(reply, token)
      return true
    },

    async end(reply, id) {
      await db.deleteFrom('sessions').where('id', '=', id).execute()
      if (!reply.hasHeader('set-cookie')) cookie.clear(reply)
    },
  }
}
