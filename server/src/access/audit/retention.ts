import type { FastifyPluginAsync } from 'fastify'
import { deleteInSteps } from '../../platform/database/deleteInSteps.ts'
import { repeat } from '../../platform/time/repeat.ts'
import { ago, DAY_MS, HOUR_MS } from '../../platform/time/time.ts'

const BATCH_SIZE = 1000

/** Deletes entries that are past `PORTICO_AUDIT_DAYS`, at the start and every hour. */
export const auditRetention: FastifyPluginAsync = async (app) => {
  const { db, settings } = app.services

  repeat(app, HOUR_MS, async (signal) => {
    const limit = ago(settings.auditDays * DAY_MS)
    const oldest = db.selectFrom('audit').select('id').where('at', '<', limit).limit(BATCH_SIZE)
    await deleteInSteps(db, 'audit', oldest, signal)
  })
}
