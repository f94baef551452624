import { TOKEN_KINDS } from '../apps/tokens/kinds.ts'
import type { Database } from '../platform/database/tables.ts'
import { hashOfToken, newToken } from '../platform/secrets/tokens.ts'
import { now } from '../platform/time/time.ts'

/** For the demo, which starts the service itself and so need keep the token nowhere. */
export async function renewNoticeToken(db: Database, app: string): Promise<string> {
  const token = newToken(TOKEN_KINDS.notice.prefix)
  // No username is empty, so this is never an admin's token.
  const own = { app, name: 'Demo', createdBy: '' }
  await db
    .deleteFrom('noticeTokens')
    .where((eb) => eb.and(own))
    .execute()
  await db
    .insertInto('noticeTokens')
    .values({ ...own, hash: hashOfToken(token), createdAt: now() })
    .execute()
  return token
}
