import { PROTOCOL, type Manifest } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { hostOf } from '../../platform/settings/appUrl.ts'
import { findManifest, findRetiredManifest } from './loadReleases.ts'
import type { App } from './schemas.ts'

export interface StoredApp extends App {
  /** Of the live release. Before the first one, it declares no pages. */
  manifest: Manifest
  stagedManifest: Manifest | undefined
  retiredManifest: Manifest | undefined
  /** The versions that rollbacks return to, the next one last. */
  earlier: string[]
  givenTitle: App['title'] | null
}

export async function loadApps(db: Database): Promise<StoredApp[]> {
  const rows = await db
    .selectFrom('apps')
    .leftJoin('releases', (join) =>
      join.onRef('app', '=', 'name').onRef('releases.version', '=', 'apps.version'),
    )
    .selectAll('apps')
    .select('manifest')
    .orderBy('name')
    .execute()

  const apps: StoredApp[] = []
  for (const row of rows) {
    const givenTitle: StoredApp['givenTitle'] = JSON.parse(row.givenTitle ?? 'null')
    const live: Manifest = row.manifest ? JSON.parse(row.manifest) : blankManifest(row.name)
    const manifest = retitled(live, givenTitle)
    const staged: App['staged'] = JSON.parse(row.staged ?? 'null')
    const earlier: string[] = JSON.parse(row.earlier)
    // What a first release has taken from the old front end, a rollback gives back.
    const hasMoved = staged !== null || manifest.pages.some(({ replaces }) => replaces)
    apps.push({
      ...row,
      manifest,
      title: manifest.title,
      givenTitle,
      format: manifest.format ?? 'module',
      staged,
      stagedManifest: staged
        ? retitled(await findManifest(db, row.name, staged.version), givenTitle)
        : undefined,
      retiredManifest: row.backend ? await findRetiredManifest(db, row.name) : undefined,
      earlier,
      rollbackTo: (staged ? row.version : earlier.at(-1)) ?? (hasMoved ? '' : null),
      enabled: row.enabled === 1,
      lookups: row.lookups === 1,
      isolated: row.isolated === 1,
      backend: row.backend === 1,
      hashRouter: row.hashRouter === 1,
      prefixes: JSON.parse(row.prefixes),
      props: JSON.parse(row.props),
      openPages: JSON.parse(row.openPages),
    })
  }
  return apps
}

/** A module app's title is in its code. Any other's was typed once, perhaps wrongly. */
export function takesTitle({ version, format = 'module' }: Manifest): boolean {
  return version === '' || format !== 'module'
}

function retitled(manifest: Manifest, title: StoredApp['givenTitle']): Manifest {
  if (!title || !takesTitle(manifest)) return manifest
  const whole = `/${manifest.name}/*`
  const pages = manifest.pages.map((page) => (page.path === whole ? { ...page, title } : page))
  return { ...manifest, title, pages }
}

export async function loadAppHosts(
  db: Database,
  apps: StoredApp[],
): Promise<Map<string, string | undefined>> {
  const owners = new Map(apps.map(({ origin, name }) => [origin && hostOf(origin), name]))
  const rows = await db.selectFrom('appHosts').select('host').execute()
  return new Map(rows.map(({ host }) => [host, owners.get(host)]))
}

export function blankManifest(name: string): Manifest {
  const declared = { directories: [], pages: [], widgets: [] }
  return { protocol: PROTOCOL, name, version: '', entry: '', title: { en: name }, ...declared }
}

/** An app as a transaction has it, which its snapshot does not know yet. */
export async function loadApp(tx: Database, name: string): Promise<StoredApp> {
  return found(
    (await loadApps(tx)).find((app) => app.name === name),
    'app',
  )
}
