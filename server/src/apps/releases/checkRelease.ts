import { prefixOf, type AppFormat, type Manifest } from '@portico/shared/contract'
import semver from 'semver'
import { declarationsOf } from '../../access/model/declarationsOf.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { ownerOf } from '../../access/model/ownerOf.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/** Refuses a release that this portal could not run today, or that claims codes of others. */
export function checkRelease(
  { settings, runtime }: Services,
  snapshot: Snapshot,
  manifest: Manifest,
): void {
  const { name, version, format, requires = {} } = manifest
  // On an origin of its own, a classic app needs nothing of the portal's policy.
  if (!snapshot.apps.get(name)?.isolated) checkFormat(settings, format)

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

  for (const { code } of declarationsOf(manifest).map(({ settings }) => settings)) {
    if (!code || prefixOf(code) === name) continue
    const owner = ownerOf(snapshot, prefixOf(code))
    if (owner === name) continue
    throw new Refusal(
      400,
      owner
        ? message('releases.othersCode', { app: name, code, owner })
        : message('releases.nobodysCode', { app: name, code }),
    )
  }
}

export function checkFormat({ classicApps }: Settings, format: AppFormat | undefined): void {
  if (format === 'classic' && !classicApps) {
    throw new Refusal(409, message('releases.classicOff'), 'format')
  }
}
