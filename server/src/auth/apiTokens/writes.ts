import type { Actor } from '../../access/actors/admit.ts'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { hashOfToken, newToken } from '../../platform/secrets/tokens.ts'
import { DAY_MS, now } from '../../platform/time/time.ts'
import { API_TOKEN_PREFIX } from './rows.ts'
import type { ApiToken, ApiTokenCreate, NewApiToken } from './schemas.ts'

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
  // A request that began before a password reset must not leave a token behind after it. An update
  // waits for a reset that is under way, where on PostgreSQL a select would not see it.
  const session = await tx
    .updateTable('sessions')
    .set('usedAt', now())
    .where('id', '=', sessionId)
    .returning('id')
    .executeTakeFirst()
  if (!session) throw new Refusal(403, message('apiTokens.sessionEnded'))

  const own = await listApiTokens(tx, actor)
  if (own.length >= MAX_TOKENS)
    throw new Refusal(409, message('apiTokens.tooMany', { max: MAX_TOKENS }))

  const token = newToken(API_TOKEN_PREFIX)
  const createdAt = now()
  const expiresAt = new Date(Date.parse(createdAt) + days * DAY_MS).toISOString()
  const stored = await tx
    .insertInto('apiTokens')
    .values({ userId: actor.user.id, name, hash: hashOfToken(token), createdAt, expiresAt })
    .onConflict((conflict) => conflict.columns(['userId', 'name']).doNothing())
    .returning(SHOWN)
    .executeTakeFirst()
  if (!stored) throw new Refusal(409, message('apiTokens.nameTaken', { name }), 'name')
  await recordEvent(tx, actor, { action: 'apiToken.create', target: name, details: { expiresAt } })
  return { ...stored, token }
}

/** Resolves to its name, if there was one. */
export async function revokeApiToken(
  tx: Database,
  actor: Actor,
  id: number,
): Promise<string | undefined> {
  const revoked = await tx
    .deleteFrom('apiTokens')
    .where((eb) => eb.and({ id, userId: actor.user.id }))
    .returning('name')
    .executeTakeFirst()
  if (revoked) await recordEvent(tx, actor, { action: 'apiToken.revoke', target: revoked.name })
  return revoked?.name
}
