import type { Manifest, ReleaseReport } from '@portico/shared/contract'
import { loadApp, type StoredApp } from '../../access/model/loadApps.ts'
import { refuseHosted } from '../registry/checkIsolation.ts'
import type { ReleaseChange } from '../releases/changeReleases.ts'
import { placeRelease } from '../releases/placeRelease.ts'
import { REPORT_TABLES } from '../releases/pruneReleases.ts'
import { storeRelease, toBuild } from '../releases/storeRelease.ts'

/** An app that is hosted elsewhere has one release, with no files: whatever was last read. */
export async function adoptManifest(
  change: ReleaseChange,
  app: StoredApp,
  entryUrl: string,
  manifest: Manifest,
): Promise<ReleaseReport> {
  const { tx, author } = change
  const { name, version } = manifest
  refuseHosted({ ...(await loadApp(tx, name)), entryUrl })
  await tx.updateTable('apps').set({ entryUrl }).where('name', '=', name).execute()
  await tx.deleteFrom('releases').where('app', '=', name).execute()
  for (const table of REPORT_TABLES) {
    await tx.deleteFrom(table).where('app', '=', name).where('version', '!=', version).execute()
  }
  await storeRelease(tx, toBuild(manifest, new Map()), [], author)
  const standing = { version, staged: null, earlier: [] }
  return placeRelease(change, { action: 'publish', app, manifest, standing })
}
