import { setImmediate } from 'node:timers/promises'
import type { SelectQueryBuilder } from 'kysely'
import type { Database, Tables } from './tables.ts'

/** Deletes the rows whose ids `step` selects until it finds none, and serves requests in between. */
export async function deleteInSteps(
  db: Database,
  table: 'audit' | 'notices',
  step: SelectQueryBuilder<Tables, never, { id: number }>,
  signal: AbortSignal,
): Promise<void> {
  // It looks first, as even a deletion of nothing would wait for SQLite's write lock.
  while (!signal.aborted && (await step.executeTakeFirst())) {
    await db.deleteFrom(table).where('id', 'in', step).execute()
    await setImmediate()
  }
}
