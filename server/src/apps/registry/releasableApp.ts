import { CONSOLE } from '@portico/shared/contract'
import type { StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'

/** An app whose releases users and deploy tokens may change. */
export function releasableApp({ apps }: Snapshot, name: string): StoredApp {
  refuseSystem(name)
  return found(apps.get(name), 'app', name)
}

/** The same, for what only makes sense when the portal has the app's files. */
export function publishedApp(snapshot: Snapshot, name: string): StoredApp {
  return requireStoredHere(releasableApp(snapshot, name))
}

/** The console must match the server, and a broken one could not roll itself back. */
export function refuseSystem(name: string): void {
  if (name === CONSOLE) throw new Refusal(409, message('apps.system'), 'name')
}

export function requireStoredHere(app: StoredApp): StoredApp {
  const { name, entryUrl } = app
  if (entryUrl === null) return app
  throw new Refusal(409, message('apps.hosted', { app: name, url: entryUrl }))
}
