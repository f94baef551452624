import { MANIFEST_FILE, type ReleaseReport } from '@portico/shared/contract'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { ReleaseChange } from './changeReleases.ts'
import type { EncodedFile } from './encodeFiles.ts'
import { promoted, type Target } from './moveUsers.ts'
import { placeRelease } from './placeRelease.ts'
import { pruneReleases } from './pruneReleases.ts'
import type { Files } from './readFolder.ts'
import { readManifest } from './readManifest.ts'
import { checkSite } from './sitePage.ts'
import { isStored, storeRelease, toBuild, type Build } from './storeRelease.ts'

export function readBuild(files: Files): Build {
  const manifest = readManifest(files.get(MANIFEST_FILE))
  if (!files.has(manifest.entry)) {
    throw new Refusal(400, message('releases.noEntry', { entry: manifest.entry }))
  }
  if (manifest.format === 'site') checkSite(manifest.entry, files)
  return toBuild(manifest, files)
}

/**
 * Stores a build and gives it to `target`. Repeating it is harmless.
 * Encode its files beforehand, because the transaction holds up every other write.
 */
export async function publish(
  change: ReleaseChange,
  app: StoredApp,
  build: Build & { encoded: EncodedFile[] },
  target: Target,
): Promise<ReleaseReport> {
  const { tx, author } = change
  const { manifest } = build
  if (!(await isStored(tx, build))) await storeRelease(tx, build, build.encoded, author)

  const standing = promoted(change, app, manifest.version, target)
  const report = await placeRelease(change, { action: 'publish', app, manifest, standing })
  for (const version of await pruneReleases(change, app.name, standing)) {
    await recordEvent(tx, author, { action: 'release.prune', target: `${app.name} ${version}` })
  }
  return report
}
