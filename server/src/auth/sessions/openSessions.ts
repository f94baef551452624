import { hash, randomBytes } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { sql, type Expression, type SqlBool } from 'kysely'
import { needsSecondFactor } from '../../access/invariants/secondFactor.ts'
import { selectAccounts, withRoles, type Account } from '../../access/model/accounts.ts'
import { findAnswer } from '../../access/model/backendAnswers.ts'
import type { Claimant } from '../../organisation/users/claimants.ts'
import { engineOf } from '../../platform/database/connect.ts'
import { gather } from '../../platform/database/gather.ts'
import type { Database, Tables } from '../../platform/database/tables.ts'
import { writeInPassing } from '../../platform/database/waitingWrites.ts'
import { cookieNamed } from '../../platform/secrets/cookies.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { ago, HOUR_MS, MINUTE_MS, now } from '../../platform/time/time.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    sessions: Sessions
  }
}

const MAX_AGENT_LENGTH = 300

export interface LiveSession {
  id: string
  usedAt: string
  user: Account
}

/** How and when a user showed who they are. */
export interface Proof {
  method: Tables['sessions']['method']
  /** Its sign-in at the company's back end. */
  backendId?: string | null | undefined
  secondFactor: boolean
  verifiedAt: string
}

export interface Sessions {
  /** The id that a request's cookie names, whether or not that session is live. */
  idIn(request: FastifyRequest): string | undefined
  /** The session of a request's cookie. Finding it does not count as use. */
  of(request: FastifyRequest): Promise<LiveSession | undefined>
  withId(id: string): Promise<LiveSession | undefined>
  /** For a query that joins `sessions` and `users`. */
  isLive(): Expression<SqlBool>
  /** Each with the digest of what the back end gives it, if it began there. */
  liveAmong(ids: readonly string[]): Promise<Map<string, string | null>>
  renew(session: LiveSession): Promise<void>
  /** False when the user was disabled or their password changed since they were checked. */
  start(reply: FastifyReply, user: Claimant, proof: Proof): Promise<boolean>
  end(reply: FastifyReply, id: string): Promise<void>
  deleteExpired(): Promise<void>
}

const idOf = (token: string): string => hash('sha256', token, 'base64url')

export async function openSessions(db: Database, settings: Settings): Promise<Sessions> {
  const portal = await db.selectFrom('portal').select('id').executeTakeFirstOrThrow()
  // Cookies ignore ports, so two portals on one host need two names.
  const cookie = cookieNamed(`portico-${portal.id}`)
  const idleLimitMs = settings.sessionIdleMinutes * MINUTE_MS
  const ageLimitMs = settings.sessionHours * HOUR_MS

  const answerDigest = settings.backend
    ? sql<
        string | null
      >`(select "digest" from "backendSessions" where "id" = "sessions"."backendId")`
    : sql<null>`null`

  const isLive = (): Expression<SqlBool> => sql`(
    "users"."enabled" = 1
    and "sessions"."usedAt" > ${ago(idleLimitMs)}
    and "sessions"."createdAt" > ${ago(ageLimitMs)}
    and ("sessions"."secondFactor" = 1 or not ${needsSecondFactor(settings)})
    and ("sessions"."backendId" is null or ${answerDigest} is not null)
  )`

  function isLiveAmong(ids: readonly string[]): Expression<SqlBool> {
    const isNamed = engineOf(settings).isAmong('sessions.id', sql.val(JSON.stringify(ids)))
    return sql`${isNamed} and ${isLive()}`
  }

  const find = gather(async (ids: string[]) => {
    const rows = await selectAccounts(db)
      .innerJoin('sessions', 'sessions.userId', 'users.id')
      .select(['sessions.id as sessionId', 'usedAt', answerDigest.as('digest')])
      .where(isLiveAmong(ids))
      .execute()
    const live = new Map<string, LiveSession>()
    for (const { sessionId: id, usedAt, digest, ...row } of rows) {
      const user: Account = withRoles(row)
      if (digest) user.backend = await findAnswer(db, digest)
      live.set(id, { id, usedAt, user })
    }
    return live
  })

  function idIn(request: FastifyRequest): string | undefined {
    if (request.appOrigin) return request.appOrigin.sessionId
    const token = cookie.read(request)
    return token ? idOf(token) : undefined
  }

  const withId = async (id: string) => (await find(id)).get(id)

  return {
    idIn,
    withId,
    isLive,

    async of(request) {
      const id = idIn(request)
      return id === undefined ? undefined : withId(id)
    },

    async liveAmong(ids) {
      const rows = await db
        .selectFrom('sessions')
        .innerJoin('users', 'users.id', 'sessions.userId')
        .select(['sessions.id', answerDigest.as('digest')])
        .where(isLiveAmong(ids))
        .execute()
      return new Map(rows.map(({ id, digest }) => [id, digest]))
    },

    async renew({ id, usedAt }) {
      if (Date.now() - Date.parse(usedAt) < MINUTE_MS) return
      // One row at a time: on PostgreSQL a batch could deadlock with a write that ends sessions.
      await writeInPassing(id, db.updateTable('sessions').set('usedAt', now()).where('id', '=', id))
    },

    async start(reply, { id: userId, passwordHash }, proof) {
      const { ip: address, headers } = reply.request
      const token = randomBytes(32).toString('base64url')
      const isStarted = await db.transaction().execute(async (tx) => {
        // An update, because it waits for a change of this user that is under way.
        const user = await tx
          .updateTable('users')
          .set((eb) => ({ enabled: eb.ref('enabled') }))
          .where('id', '=', userId)
          .returning(['enabled', 'passwordHash'])
          .executeTakeFirst()
        if (!user?.enabled || user.passwordHash !== passwordHash) return false
        const agent = headers['user-agent']?.slice(0, MAX_AGENT_LENGTH) ?? ''
        const row = { ...proof, id: idOf(token), userId, address, agent }
        const times = { createdAt: now(), usedAt: now() }
        await tx
          .insertInto('sessions')
          .values({ ...row, ...times, secondFactor: Number(proof.secondFactor) })
          .execute()
        return true
      })
      if (isStarted) cookie.write(reply, token)
      return isStarted
    },

    async end(reply, id) {
      await db.deleteFrom('sessions').where('id', '=', id).execute()
      if (!reply.hasHeader('set-cookie')) cookie.clear(reply)
    },

    async deleteExpired() {
      await db
        .deleteFrom('sessions')
        .where((eb) => eb('usedAt', '<=', ago(idleLimitMs)).or('createdAt', '<=', ago(ageLimitMs)))
        .execute()
    },
  }
}
