import { hash } from 'node:crypto'
import type { BackendAnswer } from '@portico/shared/access'
import { LRUCache } from 'lru-cache'
import type { Database } from '../../platform/database/tables.ts'
import { ago, HOUR_MS, now } from '../../platform/time/time.ts'

export interface StoredAnswer extends BackendAnswer {
  digest: string
}

/** In characters of JSON: a thousand usual answers, or fifty with 2,000 entries each. */
const CACHED_SIZE = 16_000_000

/** A digest always stands for the same answer, so nothing here goes stale. */
const known = new LRUCache<string, StoredAnswer>({ maxSize: CACHED_SIZE })

export function withDigest(answer: BackendAnswer): StoredAnswer {
  return { ...answer, digest: hash('sha256', JSON.stringify(answer), 'base64url') }
}

export async function saveAnswer(db: Database, stored: StoredAnswer): Promise<void> {
  const row = { digest: stored.digest, answer: JSON.stringify(stored), givenAt: now() }
  await db
    .insertInto('backendAnswers')
    .values(row)
    .onConflict((conflict) => conflict.column('digest').doUpdateSet({ givenAt: row.givenAt }))
    .execute()
}

export async function findAnswer(
  db: Database,
  digest: string | null | undefined,
): Promise<StoredAnswer | undefined> {
  if (!digest) return undefined
  const cached = known.get(digest)
  if (cached) return cached
  const query = db.selectFrom('backendAnswers').select('answer').where('digest', '=', digest)
  const row = await query.executeTakeFirst()
  const stored: StoredAnswer | undefined = row && JSON.parse(row.answer)
  if (row) known.set(digest, stored, { size: row.answer.length })
  return stored
}

/** A new one is spared, as whatever is to refer to it may not have been written yet. */
export async function deleteUnusedAnswers(db: Database): Promise<void> {
  const usedIn = (table: 'backendUsers' | 'backendSessions') =>
    db.selectFrom(table).select('digest').where('digest', 'is not', null)
  await db
    .deleteFrom('backendAnswers')
    .where('givenAt', '<', ago(HOUR_MS))
    .where('digest', 'not in', usedIn('backendUsers'))
    .where('digest', 'not in', usedIn('backendSessions'))
    .execute()
}
