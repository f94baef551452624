import type { Manifest } from '@portico/shared/contract'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import { findFile } from '../../apps/releases/queries.ts'
import { readSitePage, type SitePage } from '../../apps/releases/sitePage.ts'
import { withoutInlineMaps } from '../../apps/releases/sourceMaps.ts'
import type { Database } from '../../platform/database/tables.ts'
import { found } from '../../platform/refusals/Refusal.ts'

/** One release of a site. */
export interface Site extends SitePage {
  version: string
  entry: string
  html: string
  paths: ReadonlySet<string>
}

const sites = memo<Snapshot, { site?: Site }>(20)

export async function findSite(
  db: Database,
  snapshot: Snapshot,
  { name: app, version, entry }: Manifest,
): Promise<Site> {
  const known = sites(snapshot, `${app} ${version}`, () => ({}))
  if (known.site) return known.site

  const { content } = found(await findFile(db, { app, version, path: entry }), 'file')
  const html = withoutInlineMaps(content.toString())
  const rows = await db
    .selectFrom('releaseFiles')
    .select('path')
    .where((eb) => eb.and({ app, version, encoding: 'identity' }))
    .execute()
  const paths = new Set(rows.map(({ path }) => path))
  return (known.site = { version, entry, html, paths, ...readSitePage(html, paths) })
}
