import type { FastifyRequest } from 'fastify'
import type { Database } from '../../platform/database/tables.ts'
import { writeInPassing } from '../../platform/database/waitingWrites.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { hashOfToken } from '../../platform/secrets/tokens.ts'
import { now } from '../../platform/time/time.ts'
import { TOKEN_KINDS, type TokenKind } from './kinds.ts'

/** The config of the routes that a deploy token of their `:app` may call. It opens no others. */
export const OR_DEPLOY_TOKEN = {
  permission: 'system:app:publish',
  bearer: (request: FastifyRequest) => admitToken('deploy', request),
} as const

/** The options of the routes that only a notice token of their `:app` may call, and no user. */
export const BY_NOTICE_TOKEN = {
  config: { permission: 'open' },
  async onRequest(request: FastifyRequest): Promise<void> {
    request.author = { address: request.ip, via: await admitToken('notice', request) }
  },
} as const

async function admitToken(kind: TokenKind, request: FastifyRequest): Promise<Message> {
  const { db } = request.server.services
  const { hash, name } = await checkToken(kind, db, request)
  const use = db.updateTable(TOKEN_KINDS[kind].table).set('usedAt', now()).where('hash', '=', hash)
  await writeInPassing(hash, use)
  return message(kind === 'deploy' ? 'via.deployToken' : 'via.noticeToken', { name })
}

export async function checkToken(
  kind: TokenKind,
  db: Database,
  { headers, params }: FastifyRequest,
): Promise<{ hash: string; name: string }> {
  const token = await db
    .selectFrom(TOKEN_KINDS[kind].table)
    .select(['hash', 'name', 'app', 'expiresAt'])
    .where('hash', '=', hashOfToken(headers.authorization?.split(' ').at(-1) ?? ''))
    .executeTakeFirst()
  if (!token) throw new Refusal(401, message(`appTokens.${kind}.unknown`))
  if (token.expiresAt !== null && token.expiresAt <= now()) {
    throw new Refusal(401, message(`appTokens.${kind}.expired`, { time: token.expiresAt }))
  }
  if (token.app !== (params as { app: string }).app) {
    throw new Refusal(403, message(`appTokens.${kind}.otherApp`, { app: token.app }))
  }
  return token
}
