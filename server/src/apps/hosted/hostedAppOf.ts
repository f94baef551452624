import type { StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { releasableApp } from '../registry/releasableApp.ts'
import type { HostedApp } from '../registry/schemas.ts'

/** An app that is hosted elsewhere, at its own address or at the one that it moves to. */
export function hostedAppOf(
  snapshot: Snapshot,
  name: string,
  movedTo?: string,
): StoredApp & HostedApp {
  const app = releasableApp(snapshot, name)
  const { entryUrl, format } = app
  if (entryUrl && format !== 'site') return { ...app, format, entryUrl: movedTo ?? entryUrl }
  throw new Refusal(409, message('hosted.notHosted', { app: name }))
}
