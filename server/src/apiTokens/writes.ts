import type { Actor } from '../access/admit.ts'
import { recordEvent } from '../audit/recordEvent.ts'
import type { Database } from '../database/tables.ts'
import { found, Refusal } from '../http/Refusal.ts'
import { messages } from './messages.ts'
import { newApiToken } from './rows.ts'
import type { ApiToken, ApiTokenCreate, NewApiToken } from './schemas.ts'

const DAY_MS = 86_400_000
const MAX_TOKENS = 50
const SHOWN = ['id', 'name', 'createdAt', 'expiresAt', 'usedAt'] as const

export function listApiTokens(db: Database, { user }: Actor): Promise<ApiToken[]> {
  const own = db.selectFrom('apiTokens').where('userId', '=', user.id)
  return own.select(SHOWN).orderBy('id', 'desc').execute()
}

export async function createApiToken(
  tx: Database,
  { actor, sessionId }: { actor: Actor; sessionId: string },
  { name, days = 30 }: ApiTokenCreate,
): Promise<NewApiToken> {
  // A request that began before a password reset must not leave a token behind after it.
  const session = tx.selectFrom('sessions').select('id').where('id', '=', sessionId)
  if (!(await session.executeTakeFirst())) throw new Refusal(403, messages.sessionEnded)

  const own = await listApiTokens(tx, actor)

  if (own.length >= MAX_TOKENS) {
    throw new Refusal(409, messages.tooMany(MAX_TOKENS))
  }

  const { token, hash } = newApiToken()
  const createdAt = new Date().toISOString()
  const expiresAt = new Date(Date.parse(createdAt) + days * DAY_MS).toISOString()
  const stored = await tx
    .insertInto('apiTokens')
    .values({ userId: actor.user.id, name, hash, createdAt, expiresAt })
    .onConflict((conflict) => conflict.columns(['userId', 'name']).doNothing())
    .returning(SHOWN)
    .executeTakeFirst()
  if (!stored) throw new Refusal(409, messages.nameTaken(name), 'name')
  await recordEvent(tx, actor, { action: 'apiToken.create', target: name, details: { expiresAt } })
  return { ...stored, token }
}

export async function revokeApiToken(tx: Database, actor: Actor, id: number): Promise<void> {
  const revoked = await tx
    .deleteFrom('apiTokens')
    .where((eb) => eb.and({ id, userId: actor.user.id }))
    .returning('name')
    .executeTakeFirst()
  await recordEvent(tx, actor, { action: 'apiToken.revoke', target: found(revoked, 'token').name })
}
