import type { FastifyInstance } from 'fastify'
import { addToTotals, type Counts, type ReleaseId } from './queries.ts'

const WRITE_EVERY_MS = 5000

/** Returns a function that counts a report. However many pages open, a release takes few writes. */
export function keepTotals(
  server: FastifyInstance,
): (release: ReleaseId, counts: Counts) => Promise<void> {
  const waiting = new Map<string, ReleaseId & Counts>()

  async function write(key: string): Promise<void> {
    const { db, access } = server.services
    const row = waiting.get(key)
    waiting.delete(key)
    if (row && access.current().apps.has(row.app)) await addToTotals(db, row)
  }

  async function writeAll(): Promise<void> {
    for (const key of [...waiting.keys()]) {
      if (!server.services.follower.isInTouch) return
      await write(key).catch((error: unknown) => server.log.error(error))
    }
  }

  let writing = Promise.resolve()
  const timer = setInterval(() => (writing = writing.then(writeAll)), WRITE_EVERY_MS).unref()
  server.addHook('onClose', async () => {
    clearInterval(timer)
    await writing.then(writeAll)
  })

  return async (release, { opens, errors }) => {
    const key = `${release.app} ${release.version}`
    waiting.set(key, { ...release, opens: opens + (waiting.get(key)?.opens ?? 0), errors })
    // An error is listed at once, and the totals must agree with the list.
    if (errors > 0) await write(key)
  }
}
