import { recordEvent } from '../../access/audit/recordEvent.ts'
import { requireRecentSignIn } from '../../auth/sessions/proofOf.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { hashOfToken, newToken } from '../../platform/secrets/tokens.ts'
import { DAY_MS, fromNow } from '../../platform/time/time.ts'
import { releasableApp } from '../registry/releasableApp.ts'
import { ByApp } from '../registry/schemas.ts'
import { TOKEN_KINDS, type TokenKind } from './kinds.ts'
import { ByToken, DeployTokenCreate, DeployTokenList, NewDeployToken } from './schemas.ts'

const permission = 'system:app:publish'

export const tokenRoutes: Routes = async (server) => {
  addRoutes(server, 'deploy')
  addRoutes(server, 'notice')
}

function addRoutes(server: Parameters<Routes>[0], kind: TokenKind): void {
  const { table, path, prefix } = TOKEN_KINDS[kind]

  server.get(
    `/apps/:app/${path}`,
    { config: { permission }, schema: { params: ByApp, response: { 200: DeployTokenList } } },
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
      schema: { params: ByApp, body: DeployTokenCreate, response: { 201: NewDeployToken } },
    },
    async ({ actor, params, body: { name, days } }, reply) => {
      const app = releasableApp(actor.snapshot, params.app).name
      const token = newToken(prefix)
      const details = { name, expiresAt: days ? fromNow(days * DAY_MS) : null }
      const made = { createdAt: new Date().toISOString(), createdBy: actor.user.username }
      const row = await server.services.db.transaction().execute(async (tx) => {
        await recordEvent(tx, actor, { action: `${kind}Token.create`, target: app, details })
        return tx
          .insertInto(table)
          .values({ ...details, ...made, app, hash: hashOfToken(token) })
          .returningAll()
          .executeTakeFirstOrThrow()
      })
      return reply.status(201).send({ ...row, token })
    },
  )

  server.delete(
    `/apps/:app/${path}/:id`,
    { config: { permission }, schema: { params: ByToken, response: { 204: NoContent } } },
    async ({ actor, params }, reply) => {
      await server.services.db.transaction().execute(async (tx) => {
        const details = await tx
          .deleteFrom(table)
          .where((eb) => eb.and(params))
          .returning('name')
          .executeTakeFirst()
          .then((row) => found(row, `${kind}Token`))
        await recordEvent(tx, actor, { action: `${kind}Token.revoke`, target: params.app, details })
      })
      return reply.status(204).send()
    },
  )
}
