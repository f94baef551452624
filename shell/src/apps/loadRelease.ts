import { PROTOCOL, type SessionApp } from '@portico/shared/access'
import type { AppModule, Views } from '@portico/shared/host'
import { LoadError } from './failure.ts'
import type { Parcel } from './qiankun.ts'
import { addStylesheet } from './stylesheets.ts'

export interface LoadedRelease extends Parcel {
  views: Views
}

const loaded = new Map<string, Promise<LoadedRelease>>()

/** What a release's CSS is scoped to, and its name in qiankun. */
export function idOf({ name, version }: SessionApp): string {
  return `${name}@${version}`
}

/** Loads a release's code and styles, once. A failure is forgotten, so that it can be tried again. */
export function loadRelease(release: SessionApp): Promise<LoadedRelease> {
  const key = `${idOf(release)} ${release.entry}`
  const known = loaded.get(key)
  if (known) return known

  const loading = load(release)
  loaded.set(key, loading)
  loading.catch(() => loaded.delete(key))
  return loading
}

async function load(release: SessionApp): Promise<LoadedRelease> {
  const [{ default: app, styles = [] }, { createParcel }] = await Promise.all([
    import(/* @vite-ignore */ release.entry) as Promise<Partial<AppModule>>,
    import('./qiankun.ts'),
  ])
  if (!app?.views || !(app.protocol <= PROTOCOL)) {
    throw new LoadError('protocol', `${release.entry} does not speak protocol ${PROTOCOL}.`)
  }
  await Promise.all(styles.map(addStylesheet))
  return { ...createParcel(idOf(release), app.lifecycles), views: app.views }
}
