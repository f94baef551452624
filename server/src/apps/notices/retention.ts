import { NOTICE_LIMITS } from '@portico/shared/contract'
import type { FastifyPluginAsync } from 'fastify'
import { deleteInSteps } from '../../platform/database/deleteInSteps.ts'
import type { Database } from '../../platform/database/tables.ts'
import { repeat } from '../../platform/time/repeat.ts'
import { ago, DAY_MS, HOUR_MS } from '../../platform/time/time.ts'

/** Each can take a thousand targets with it, and as many marks as it had readers. */
const BATCH_SIZE = 10

/** Deletes old notices, and the codes that nothing names any more, at the start and every hour. */
export const noticeRetention: FastifyPluginAsync = async (app) => {
  const { db, changeInboxes } = app.services

  repeat(app, HOUR_MS, async (signal) => {
    const limit = ago(NOTICE_LIMITS.days * DAY_MS)
    const old = db.selectFrom('notices').select('id').where('sentAt', '<', limit).limit(BATCH_SIZE)
    await deleteInSteps(db, 'notices', old, signal)
    if (!(await db.selectFrom('addressedCodes').select('code').limit(1).executeTakeFirst())) return
    await changeInboxes(forgetUnusedCodes)
  })
}

async function forgetUnusedCodes(tx: Database): Promise<undefined> {
  await tx
    .deleteFrom('addressedCodes')
    .where(({ and, not, exists, selectFrom }) =>
      and(
        (['noticeTargets', 'countParts'] as const).map((table) => {
          const ofApp = selectFrom(table).select('code').whereRef('app', '=', 'addressedCodes.app')
          return not(exists(ofApp.whereRef('code', '=', 'addressedCodes.code')))
        }),
      ),
    )
    .execute()
}
