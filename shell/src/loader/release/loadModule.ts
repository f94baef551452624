import { CONSOLE, PROTOCOL, type SessionApp } from '@portico/shared/contract'
import { loadAsPages, PACKAGE_URL, type AppModule } from '@portico/shared/host'
import { loadAllElementStyles } from '../../styles/elementStyles.ts'
import { LoadError } from './failure.ts'
import { idOf, type LoadedRelease } from './release.ts'
import { addStylesheet } from './stylesheets.ts'

/** Loads a module app into this document, which is the portal's page or a frame. */
export async function loadModule(release: SessionApp): Promise<LoadedRelease> {
  // A frame has this code from the portal's origin, and the app's from its own.
  const entry = new URL(release.entry, location.origin).href
  const load = (): Promise<Partial<AppModule>> => import(/* @vite-ignore */ entry)
  const [{ default: app, styles = [] }, { createParcel }, asPages] = await Promise.all([
    // The console leaves nothing behind, and is spared the download.
    release.name === CONSOLE
      ? load()
      : import('@portico/shared/owners').then((code) =>
          code.importOwned(idOf(release), entry, load),
        ),
    import('./qiankun.ts'),
    release.name === CONSOLE ? undefined : loadAsPages(),
  ])
  if (!app?.views || !(app.protocol <= PROTOCOL)) {
    throw new LoadError(
      { kind: 'protocol' },
      `${release.entry} does not speak protocol ${PROTOCOL}.`,
    )
  }
  const ownElementPlus = app.elementPlus ?? app.packageUrl !== PACKAGE_URL
  await Promise.all([...styles.map(addStylesheet), ownElementPlus && loadAllElementStyles()])
  return {
    ...createParcel(idOf(release), app.lifecycles),
    views: asPages?.(app.views) ?? app.views,
  }
}
