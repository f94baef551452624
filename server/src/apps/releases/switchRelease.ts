import type { ReleaseReport } from '@portico/shared/contract'
import { blankManifest } from '../../access/model/loadApps.ts'
import { findManifest } from '../../access/model/loadReleases.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { publishedApp } from '../registry/releasableApp.ts'
import type { ReleaseChange } from './changeReleases.ts'
import { expectReleases } from './expectReleases.ts'
import { promoted, rolledBack, type Target } from './moveUsers.ts'
import { placeRelease } from './placeRelease.ts'

export async function promote(
  change: ReleaseChange,
  release: { app: string; version: string },
  to: Target,
  expected?: string,
): Promise<ReleaseReport> {
  const app = publishedApp(change.before, release.app)
  expectReleases(app, expected)
  const manifest = await findManifest(change.tx, app.name, release.version)
  const standing = promoted(change, app, release.version, to)
  return placeRelease(change, { action: 'promote', app, manifest, standing })
}

export async function rollBack(
  change: ReleaseChange,
  name: string,
  expected?: string,
): Promise<ReleaseReport> {
  const app = publishedApp(change.before, name)
  expectReleases(app, expected)
  if (app.rollbackTo === null) throw new Refusal(409, message('releases.noEarlier', { app: name }))
  return placeRelease(change, {
    action: 'rollback',
    app,
    manifest: app.rollbackTo
      ? await findManifest(change.tx, name, app.rollbackTo)
      : blankManifest(name),
    from: app.stagedManifest,
    standing: rolledBack(app),
  })
}
