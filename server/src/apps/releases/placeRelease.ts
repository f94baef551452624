import type { Manifest, ReleaseReport } from '@portico/shared/contract'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { loadApp, type StoredApp } from '../../access/model/loadApps.ts'
import { nodesUnder } from '../../access/model/loadNodes.ts'
import { snapshotIn } from '../../access/store/noteWrites.ts'
import { checkPlaces } from '../../organisation/menus/checkTree.ts'
import { declareNodes } from '../../organisation/menus/declareNodes.ts'
import { updateApp } from '../registry/writes.ts'
import type { ReleaseChange } from './changeReleases.ts'
import { checkRelease } from './checkRelease.ts'
import { compareReleases, compareRoutes } from './compareReleases.ts'
import { moveUsers, type Standing } from './moveUsers.ts'
import { standingOf } from './queries.ts'

export interface Placement {
  action: 'publish' | 'promote' | 'rollback'
  app: StoredApp
  /** The release that users get, and the one that they leave. */
  manifest: Manifest
  from?: Manifest
  standing: Standing
}

/** The end of every publish, promotion and rollback: nodes, checks, users and the report. */
export async function placeRelease(
  change: ReleaseChange,
  { action, app, manifest, from = app.manifest, standing }: Placement,
): Promise<ReleaseReport> {
  const { tx, before, services, author } = change
  // The same change may have made the app, or marked it.
  const current = await loadApp(tx, app.name)
  checkRelease(services, before, current, manifest)
  if (!current.backend) await declareNodes(change, manifest)
  if (manifest.format === 'site' && !app.isolated) {
    await updateApp(change, services.settings, app.name, { isolated: true })
  }
  await moveUsers(tx, app, standing)

  // The release's defaults can clash with an admin's edits. Its new nodes take the blame.
  const now = await snapshotIn(change)
  const own = nodesUnder([manifest], now.nodes.releasedBy(app.name))
  checkPlaces(
    now,
    own.sort((a, b) => Number(before.nodes.has(b.key)) - Number(before.nodes.has(a.key))),
  )

  const details = {
    ...compareReleases(before, from, manifest),
    ...(current.backend && { routes: compareRoutes(from, manifest) }),
    ...standingOf(standing, manifest.version),
  }
  const target = `${app.name} ${manifest.version}`.trimEnd()
  await recordEvent(tx, author, { action: `release.${action}`, target, details })
  return details
}
