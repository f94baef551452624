import type { FastifyRequest } from 'fastify'
import type { Routes } from '../../platform/http/Routes.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { actorOfToken } from '../identityTokens/actorOfToken.ts'
import { ByApp } from '../registry/schemas.ts'
import { lookUpDepartments, lookUpUsers } from './queries.ts'
import { DepartmentEntries, Lookup, UserEntries } from './schemas.ts'

const appOf = ({ params }: FastifyRequest): string => (params as { app: string }).app

/** A service asks on behalf of its caller, with the identity token that the gateway sent it. */
async function admitService(request: FastifyRequest, token: string): Promise<Message> {
  const { actor, app } = await actorOfToken(request.server.services, token)
  if (app !== appOf(request) || !actor.grants.apps.has(app)) {
    throw new Refusal(403, message('lookups.noAccess', { app: appOf(request) }))
  }
  return message('via.identityToken', { username: actor.user.username })
}

export const lookupRoutes: Routes = async (server) => {
  const config = { permission: 'app-holder', origin: 'both', bearer: admitService } as const
  const asked = { params: ByApp, querystring: Lookup }

  server.addHook('preHandler', async (request) => {
    const app = appOf(request)
    if (server.services.access.current().apps.get(app)?.lookups) return
    throw new Refusal(403, message('lookups.notAllowed', { app }))
  })

  server.get(
    '/api/directory/:app/users',
    { config, schema: { ...asked, response: { 200: UserEntries } } },
    async ({ query }) => ({ items: await lookUpUsers(server.services.db, query) }),
  )

  server.get(
    '/api/directory/:app/departments',
    { config, schema: { ...asked, response: { 200: DepartmentEntries } } },
    async ({ query }) => ({ items: lookUpDepartments(server.services.access.current(), query) }),
  )
}
