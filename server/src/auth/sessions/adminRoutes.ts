import type { FastifyRequest } from 'fastify'
import { sql, type Expression, type SqlBool } from 'kysely'
import { z } from 'zod'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { readUser } from '../../organisation/users/queries.ts'
import { contains, within } from '../../platform/database/conditions.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { ById, IdInUrl, NoContent, PagedSearch } from '../../platform/schemas/fields.ts'
import {
  BySessionId,
  countOnline,
  endOnline,
  listOnline,
  OnlineCount,
  OnlineList,
} from './online.ts'

const config = { permission: 'system:session:end' } as const
const response = { 204: NoContent }
// Or a script that left out an id would sign everyone out.
const Everyone = z.object({
  all: z.literal('true').describe('All in the caller’s scope but their own'),
})

const Others = z.object({
  others: z.stringbool().default(false).describe('Keep the caller’s own session'),
})
const OfUser = z.object({ userId: IdInUrl.optional() })

const inReach = ({ actor }: FastifyRequest): Expression<SqlBool> =>
  within(actor.reach, { department: 'departmentId', owner: 'userId' })

const isAnother = ({ sessionId }: FastifyRequest): Expression<SqlBool> =>
  sql`"sessions"."id" <> ${sessionId}`

export const sessionAdminRoutes: Routes = async (app) => {
  async function endOf(request: FastifyRequest, userId: number, where: Expression<SqlBool>) {
    const { db } = app.services
    const { username, departmentId } = await readUser(db, request.actor.reach, userId)
    const details = { sessions: await endOnline(app.services, where) }
    const about = { ownerId: userId, departmentId }
    await recordEvent(db, request.actor, {
      action: 'session.end',
      target: username,
      details,
      about,
    })
  }

  app.get(
    '/sessions',
    {
      config: { permission: 'system:session:list' },
      schema: { querystring: PagedSearch.omit({ enabled: true }), response: { 200: OnlineList } },
    },
    (request) => {
      const { search } = request.query
      const matches = sql`(${contains('searchText', search)} or ${contains('address', search)})`
      return listOnline(request, sql`${inReach(request)} and ${matches}`, request.query)
    },
  )

  app.get(
    '/sessions/impact',
    { config, schema: { querystring: OfUser, response: { 200: OnlineCount } } },
    (request) => {
      const { userId } = request.query
      const whose = userId ? sql`"userId" = ${userId}` : sql`true`
      const others = sql<SqlBool>`${inReach(request)} and ${isAnother(request)} and ${whose}`
      return countOnline(app.services, others)
    },
  )

  app.delete(
    '/sessions/:id',
    { config, schema: { params: BySessionId, response } },
    async (request, reply) => {
      const where = sql<SqlBool>`"sessions"."id" = ${request.params.id} and ${inReach(request)}`
      const { items } = await listOnline(request, where, { page: 1, pageSize: 1 })
      await endOf(request, found(items[0], 'session').userId, where)
      return reply.status(204).send()
    },
  )

  app.delete(
    '/users/:id/sessions',
    { config, schema: { params: ById, querystring: Others, response } },
    async (request, reply) => {
      const { id } = request.params
      const which = request.query.others ? isAnother(request) : sql`true`
      await endOf(request, id, sql`"userId" = ${id} and ${which}`)
      return reply.status(204).send()
    },
  )

  app.delete(
    '/sessions',
    { config, schema: { querystring: Everyone, response } },
    async (request, reply) => {
      const others = sql<SqlBool>`${inReach(request)} and ${isAnother(request)}`
      const details = { sessions: await endOnline(app.services, others) }
      await recordEvent(app.services.db, request.actor, { action: 'session.endAll', details })
      return reply.status(204).send()
    },
  )
}
