import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createService } from './createService.ts'
import { openDatabase } from './database/openDatabase.ts'
import { seedDemo } from './demo/seedDemo.ts'
import { readSettings } from './settings.ts'

const settings = readSettings(process.env)

mkdirSync(settings.BUSINESS_DATA_DIR, { recursive: true })
const db = await openDatabase(join(settings.BUSINESS_DATA_DIR, 'business.db'))
await seedDemo(db, settings.BUSINESS_DEMO_AUTHORS)

const service = createService({ db, portal: settings.PORTICO_URL })
const url = await service.listen({ host: '127.0.0.1', port: settings.BUSINESS_PORT })

async function stop(): Promise<void> {
  await service.close()
  await db.destroy()
  process.exit()
}

for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.once(event, stop)

// A parent that went away during the start has already sent its `disconnect`.
if (process.connected === false && process.send) await stop()
else if (process.send) process.send({ url })
else console.log(`The business service is at ${url}`)
