import type { Actor } from '../../access/actors/admit.ts'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { addTokenOnce } from '../../access/store/addOnce.ts'
import { requireRecentSignIn } from '../../auth/sessions/proofOf.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { hashOfToken, newToken } from '../../platform/secrets/tokens.ts'
import { DAY_MS, fromNow } from '../../platform/time/time.ts'
import { releasableApp } from '../registry/releasableApp.ts'
import { ByApp } from '../registry/schemas.ts'
import { TOKEN_KINDS, type TokenKind } from './kinds.ts'
import { ByToken, TOKEN_SCHEMAS } from './schemas.ts'

const permission = 'system:app:publish'

export const tokenRoutes: Routes = async (server) => {
  addRoutes(server, 'deploy')
  addRoutes(server, 'notice')
}

function addRoutes(server: Parameters<Routes>[0], kind: TokenKind): void {
  const { table, path, prefix } = TOKEN_KINDS[kind]
  const { TokenList, NewToken, TokenCreate } = TOKEN_SCHEMAS[kind]

  /** Resolves to nothing if there was no such token. */
  async function revoke(tx: Database, actor: Actor, token: { app: string; id: number }) {
    const query = tx.deleteFrom(table).where((eb) => eb.and(token))
    const details = await query.returning('name').executeTakeFirst()
    const action = `${kind}Token.revoke`
    if (details) await recordEvent(tx, actor, { action, target: token.app, details })
    return details
  }

  server.get(
    `/apps/:app/${path}`,
    { config: { permission }, schema: { params: ByApp, response: { 200: TokenList } } },
    async ({ actor, params }) => {
      const { name } = found(actor.snapshot.apps.get(params.app), 'app')
      const tokens = server.services.db.selectFrom(table).where('app', '=', name)
      return whole(await tokens.selectAll().orderBy('id', 'desc').execute())
    },
  )

  server.post(
    `/apps/:app/${path}`,
    {
      // A personal token must not be able to make one that outlives it.
      config: { permission, sessionOnly: true },
      preHandler: requireRecentSignIn,
      schema: { params: ByApp, body: TokenCreate, response: { 201: NewToken } },
    },
    async (request, reply) => {
      const { actor, params } = request
      const { name, days } = request.body
      const app = releasableApp(actor.snapshot, params.app).name
      const token = newToken(prefix)
      const details = { name, expiresAt: days ? fromNow(days * DAY_MS) : null }
      const made = { createdAt: new Date().toISOString(), createdBy: actor.user.username }
      const row = await server.services.db.transaction().execute((tx) =>
        addTokenOnce(tx, request, {
          async add() {
            await recordEvent(tx, actor, { action: `${kind}Token.create`, target: app, details })
            return tx
              .insertInto(table)
              .values({ ...details, ...made, app, hash: hashOfToken(token) })
              .returningAll()
              .executeTakeFirstOrThrow()
          },
          revoke: (id) => revoke(tx, actor, { app, id }),
        }),
      )
      return reply.status(201).send({ ...row, token })
    },
  )

  server.delete(
    `/apps/:app/${path}/:id`,
    { config: { permission }, schema: { params: ByToken, response: { 204: NoContent } } },
    async ({ actor, params }, reply) => {
      const transaction = server.services.db.transaction()
      found(await transaction.execute((tx) => revoke(tx, actor, params)), `${kind}Token`)
      return reply.status(204).send()
    },
  )
}
