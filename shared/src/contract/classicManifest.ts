import { PROTOCOL, type Manifest } from './manifest.ts'

type Given = Pick<Manifest, 'name' | 'version' | 'entry'> & Partial<Pick<Manifest, 'title'>>

/** A classic qiankun app routes by itself, so one page with a wildcard path covers all of it. */
export function classicManifest({ name, version, entry, title = { en: name } }: Given): Manifest {
  const flags = { hidden: false, keepAlive: true, bare: false }
  return {
    protocol: PROTOCOL,
    format: 'classic',
    name,
    version,
    entry,
    title,
    directories: [],
    pages: [{ key: 'main', title, path: `/${name}/*`, order: 0, actions: [], ...flags }],
    widgets: [],
  }
}

/** So does a site. */
export function siteManifest(given: Given): Manifest {
  return { ...classicManifest(given), format: 'site' }
}
