import type { Database } from './tables.ts'

const KEPT_MS = 30 * 24 * 60 * 60 * 1000

/** Does `work` once for a key. Its result commits with its rows, and a retry gets that result. */
export function once<Result>(
  db: Database,
  key: string,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (db) => {
    // As a write, this also makes a call that overlaps wait here, even in another process.
    await db.deleteFrom('results').where('expiresAt', '<', Date.now()).execute()
    const [first] = await db.selectFrom('results').select('json').where('key', '=', key).execute()
    if (first) return JSON.parse(first.json)

    const result = await work(db)
    const kept = { key, json: JSON.stringify(result), expiresAt: Date.now() + KEPT_MS }
    await db.insertInto('results').values(kept).execute()
    return result
  })
}
