import type { AppFormat, Manifest } from '@portico/shared/contract'
import semver from 'semver'
import type { StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkClaims } from '../registry/checkClaims.ts'

/** Refuses a release that this portal could not run today, or that claims what is another's. */
export function checkRelease(
  { settings, runtime }: Services,
  snapshot: Snapshot,
  app: Pick<StoredApp, 'isolated' | 'backend'>,
  manifest: Manifest,
): void {
  const { name, version, format, requires = {} } = manifest
  // On an origin of its own, a classic app needs nothing of the portal's policy.
  if (!app.isolated) checkFormat(settings, format)

  for (const [library, range] of Object.entries(requires)) {
    const provided = runtime?.get(library)
    if (!runtime || (provided && semver.satisfies(provided, range))) continue
    const release = `${name} ${version}`
    throw new Refusal(
      409,
      provided
        ? message('releases.wrongLibrary', { release, library, range, provided })
        : message('releases.noLibrary', { release, library, range }),
    )
  }

  checkClaims(snapshot, app, manifest)
}

export function checkFormat({ classicApps }: Settings, format: AppFormat | undefined): void {
  if (format === 'classic' && !classicApps) {
    throw new Refusal(409, message('releases.classicOff'), 'format')
  }
}
