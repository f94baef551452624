import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { isAllowedOrigin } from '../../platform/settings/origins.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

export function requireEntryOrigin({ appOrigins }: Settings, url: string): void {
  if (isAllowedOrigin(appOrigins, url)) return
  throw new Refusal(
    400,
    message('apps.originNotAllowed', { origin: new URL(url).origin }),
    'entryUrl',
  )
}

/** A host that is trusted with scripts may have a service too. */
export function isServiceOrigin({ serviceOrigins, appOrigins }: Settings, url: string): boolean {
  return isAllowedOrigin([...serviceOrigins, ...appOrigins], url)
}

export function requireServiceOrigin(settings: Settings, url: string): void {
  if (isServiceOrigin(settings, url)) return
  const { origin } = new URL(url)
  throw new Refusal(400, message('apps.serviceNotAllowed', { origin }), 'apiUrl')
}
