import type { Manifest } from '@portico/shared/access'
import type { Database } from '../database/tables.ts'
import type { App } from './schemas.ts'

export interface StoredApp extends App {
  /** Of the live release. */
  manifest: Manifest
}

export async function loadApps(db: Database): Promise<StoredApp[]> {
  const rows = await db
    .selectFrom('apps')
    .innerJoin('releases', (join) =>
      join.onRef('app', '=', 'name').onRef('releases.version', '=', 'apps.version'),
    )
    .selectAll('apps')
    .select('manifest')
    .orderBy('name')
    .execute()
  return rows.map((row) => {
    const manifest: Manifest = JSON.parse(row.manifest)
    const prefixes: string[] = JSON.parse(row.prefixes)
    return { ...row, enabled: row.enabled === 1, title: manifest.title, prefixes, manifest }
  })
}
