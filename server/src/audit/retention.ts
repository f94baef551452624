import { setImmediate } from 'node:timers/promises'
import type { FastifyPluginAsync } from 'fastify'

const HOUR_MS = 3_600_000
const BATCH_SIZE = 1000

/** Deletes entries that are past `PORTICO_AUDIT_DAYS`, at the start and every hour. */
export const auditRetention: FastifyPluginAsync = async (app) => {
  const { db, settings } = app.services
  let isClosing = false

  async function prune(): Promise<void> {
    const limit = new Date(Date.now() - settings.auditDays * 24 * HOUR_MS).toISOString()
    const oldest = db.selectFrom('audit').select('id').where('at', '<', limit).limit(BATCH_SIZE)
    // In small steps, so that requests are served in between.
    while (!isClosing) {
      const result = await db.deleteFrom('audit').where('id', 'in', oldest).executeTakeFirst()
      if (result.numDeletedRows < BATCH_SIZE) return
      await setImmediate()
    }
  }

  const start = () => prune().catch((error: unknown) => app.log.error(error))
  let pruning = start()
  const timer = setInterval(() => (pruning = pruning.then(start)), HOUR_MS).unref()
  app.addHook('onClose', async () => {
    isClosing = true
    clearInterval(timer)
    await pruning
  })
}
