import { Refusal } from '../http/Refusal.ts'
import { isAllowedOrigin } from '../settings/origins.ts'
import type { Settings } from '../settings/readSettings.ts'

export function requireAppOrigin({ appOrigins }: Settings, url: string, field: string): void {
  if (isAllowedOrigin(appOrigins, url)) return
  throw new Refusal(400, `Add ${new URL(url).origin} to PORTICO_APP_ORIGINS first.`, field)
}
