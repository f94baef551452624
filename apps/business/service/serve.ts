import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createApi } from './createApi.ts'
import { openDatabase } from './database/openDatabase.ts'
import type { Database } from './database/tables.ts'
import type { Settings } from './settings.ts'

/** Listens until SIGTERM or Ctrl-C, and then lets the requests that are under way finish. */
export async function serve(settings: Settings): Promise<{ url: string; db: Database }> {
  mkdirSync(settings.BUSINESS_DATA_DIR, { recursive: true })
  const db = await openDatabase(join(settings.BUSINESS_DATA_DIR, 'business.db'))
  const service = createApi(db, settings.PORTICO_URL)
  const url = await service.listen({ host: settings.BUSINESS_HOST, port: settings.BUSINESS_PORT })

  async function stop(): Promise<void> {
    await service.close()
    await db.destroy()
    process.exit()
  }
  process.once('SIGTERM', stop).once('SIGINT', stop)
  return { url, db }
}
