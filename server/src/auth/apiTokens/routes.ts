import { addTokenOnce } from '../../access/store/addOnce.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { ById, NoContent } from '../../platform/schemas/fields.ts'
import { requireRecentSignIn } from '../sessions/proofOf.ts'
import { ApiTokenCreate, ApiTokenList, NewApiToken } from './schemas.ts'
import { createApiToken, listApiTokens, revokeApiToken } from './writes.ts'

const permission = 'system:apiToken:manage'

export const apiTokenRoutes: Routes = async (app) => {
  app.get(
    '/api-tokens',
    { config: { permission }, schema: { response: { 200: ApiTokenList } } },
    async ({ actor }) => whole(await listApiTokens(app.services.db, actor)),
  )

  app.post(
    '/api-tokens',
    {
      config: { permission, sessionOnly: true },
      preHandler: requireRecentSignIn,
      schema: { body: ApiTokenCreate, response: { 201: NewApiToken } },
    },
    async (request, reply) => {
      const transaction = app.services.db.transaction()
      const created = await transaction.execute((tx) =>
        addTokenOnce(tx, request, {
          add: () => createApiToken(tx, request, request.body),
          revoke: (id) => revokeApiToken(tx, request.actor, id),
        }),
      )
      return reply.status(201).send(created)
    },
  )

  app.delete(
    '/api-tokens/:id',
    { config: { permission }, schema: { params: ById, response: { 204: NoContent } } },
    async ({ actor, params }, reply) => {
      const transaction = app.services.db.transaction()
      found(await transaction.execute((tx) => revokeApiToken(tx, actor, params.id)), 'token')
      return reply.status(204).send()
    },
  )
}
