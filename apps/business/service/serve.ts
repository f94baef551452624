import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createNotifier } from '@portico/shared/service'
import { createApi } from './createApi.ts'
import { openDatabase } from './database/openDatabase.ts'
import type { Settings } from './settings.ts'

/** Listens until SIGTERM or Ctrl-C, and then lets the requests that are under way finish. */
export async function serve(settings: Settings) {
  const { PORTICO_URL: portal, BUSINESS_NOTICE_TOKEN: token } = settings
  const notifier = token ? createNotifier({ portal, app: 'business', token }) : undefined
  mkdirSync(settings.BUSINESS_DATA_DIR, { recursive: true })
  const db = await openDatabase(join(settings.BUSINESS_DATA_DIR, 'business.db'))
  const service = createApi(db, portal, notifier)
  const url = await service.listen({ host: settings.BUSINESS_HOST, port: settings.BUSINESS_PORT })

  async function stop(): Promise<void> {
    await service.close()
    await db.destroy()
    process.exit()
  }
  process.once('SIGTERM', stop).once('SIGINT', stop)
  return { url, db, notifier }
}
