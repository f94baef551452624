import { hash, randomBytes } from 'node:crypto'
import { findEnabledAccount, type Account } from '../access/accounts.ts'
import { among } from '../database/conditions.ts'
import type { Database } from '../database/tables.ts'

/** It tells these from the other bearer tokens, and lets a secret scanner find a leaked one. */
export const API_TOKEN_PREFIX = 'portico_pat_'

const MINUTE_MS = 60_000

const hashOf = (token: string): string => hash('sha256', token, 'base64url')

export function newApiToken(): { token: string; hash: string } {
  const token = API_TOKEN_PREFIX + randomBytes(32).toString('base64url')
  return { token, hash: hashOf(token) }
}

/** The name and user of a token that is still good. It counts as a use. */
export async function useApiToken(
  db: Database,
  token: string,
): Promise<{ name: string; user: Account } | undefined> {
  const now = new Date().toISOString()
  const row = await db
    .selectFrom('apiTokens')
    .select(['id', 'userId', 'name', 'usedAt'])
    .where('hash', '=', hashOf(token))
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  const user = row && (await findEnabledAccount(db, row.userId))
  if (!row || !user) return undefined
  if (row.usedAt === null || Date.parse(row.usedAt) < Date.now() - MINUTE_MS) {
    await db.updateTable('apiTokens').set('usedAt', now).where('id', '=', row.id).execute()
  }
  return { name: row.name, user }
}

export async function endApiTokens(tx: Database, userIds: readonly number[]): Promise<void> {
  if (userIds.length > 0) await tx.deleteFrom('apiTokens').where(among('userId', userIds)).execute()
}
