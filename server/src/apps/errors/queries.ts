import { hash } from 'node:crypto'
import { ERROR_LIMITS } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { fitToKeep } from './fitToKeep.ts'
import type { AppError } from './schemas.ts'

const ROWS_PER_USER = 20
const ROWS_PER_RELEASE = 500
const LISTED = 100

export type ReleaseId = Record<'app' | 'version', string>
export type Counts = Record<'opens' | 'errors', number>

export async function addToTotals(db: Database, row: ReleaseId & Counts): Promise<void> {
  await db
    .insertInto('releaseCounts')
    .values(row)
    .onConflict((conflict) =>
      conflict.columns(['app', 'version']).doUpdateSet((eb) => ({
        opens: eb('releaseCounts.opens', '+', row.opens),
        errors: eb('releaseCounts.errors', '+', row.errors),
      })),
    )
    .execute()
}

export async function recordError(
  db: Database,
  release: ReleaseId,
  userId: number,
  error: Pick<AppError, 'message' | 'stack'>,
): Promise<void> {
  const message = fitToKeep(error.message.slice(0, ERROR_LIMITS.message))
  const frames = error.stack.slice(0, ERROR_LIMITS.stack).split('\n').map(fitToKeep)
  // Browsers word a frame differently, and one fault is reached by many callers.
  const place = frames[0]?.split('/').at(-1)?.replace(/\)$/, '')
  const digest = hash('sha256', `${message}\n${place}`, 'base64url')
  const lastAt = new Date().toISOString()
  const { count } = await db
    .insertInto('appErrors')
    .values({ ...release, userId, digest, message, stack: frames.join('\n'), count: 1, lastAt })
    .onConflict((conflict) =>
      conflict
        .columns(['app', 'version', 'userId', 'digest'])
        .doUpdateSet((eb) => ({ lastAt, count: eb('appErrors.count', '+', 1) })),
    )
    .returning('count')
    .executeTakeFirstOrThrow()
  if (count > 1) return
  await keepLatest(db, { ...release, userId }, ROWS_PER_USER)
  await keepLatest(db, release, ROWS_PER_RELEASE)
}

async function keepLatest(
  db: Database,
  among: ReleaseId & { userId?: number },
  rows: number,
): Promise<void> {
  const latest = db
    .selectFrom('appErrors')
    .select(['userId', 'digest'])
    .where((eb) => eb.and(among))
    .orderBy('lastAt', 'desc')
    .limit(rows)
  await db
    .deleteFrom('appErrors')
    .where((eb) => eb.and(among))
    .where((eb) =>
      eb(eb.refTuple('userId', 'digest'), 'not in', latest.$asTuple('userId', 'digest')),
    )
    .execute()
}

/** Like errors together, those that most users have met first. */
export async function findErrors(db: Database, release: ReleaseId): Promise<AppError[]> {
  const rows = await db
    .selectFrom('appErrors')
    .where((eb) => eb.and(release))
    .select(({ fn }) => [
      'message',
      fn.max('stack').as('stack'),
      fn.sum('count').as('total'),
      fn.countAll().as('users'),
      fn.max('lastAt').as('latest'),
    ])
    .groupBy(['digest', 'message'])
    .orderBy('users', 'desc')
    .orderBy('total', 'desc')
    .orderBy('latest', 'desc')
    .limit(LISTED)
    .execute()
  return rows.map(({ total, users, latest, ...row }) => ({
    ...row,
    count: Number(total),
    users: Number(users),
    lastAt: latest,
  }))
}
