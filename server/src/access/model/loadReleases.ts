import type { Manifest, Rollout } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { found } from '../../platform/refusals/Refusal.ts'

export function selectReleases(db: Database, app: string) {
  return db.selectFrom('releases').where('app', '=', app).where('pruned', '=', 0)
}

async function findJson(db: Database, app: string, version: string, of: 'manifest' | 'audience') {
  const row = await selectReleases(db, app)
    .select(of)
    .where('version', '=', version)
    .executeTakeFirst()
  return JSON.parse(found(row, 'release', `${app} ${version}`)[of])
}

export function findManifest(db: Database, app: string, version: string): Promise<Manifest> {
  return findJson(db, app, version, 'manifest')
}

/** Of the release that last stopped being given to anyone. */
export async function findRetiredManifest(
  db: Database,
  app: string,
): Promise<Manifest | undefined> {
  const row = await selectReleases(db, app)
    .select('manifest')
    .where('retiredAt', 'is not', null)
    .orderBy('retiredAt', 'desc')
    .executeTakeFirst()
  return row && JSON.parse(row.manifest)
}

/** Everyone who has, or once had, a release. */
export function findAudience(db: Database, app: string, version: string): Promise<Rollout> {
  return findJson(db, app, version, 'audience')
}
