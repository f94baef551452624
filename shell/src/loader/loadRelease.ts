import type { SessionApp } from '@portico/shared/contract'
import { holdInlineForms } from '@portico/shared/host'
import type { Router } from 'vue-router'
import { useMenu } from '../state/menu/useMenu.ts'
import { useTabs } from '../state/tabs/useTabs.ts'
import { loadAllElementStyles } from '../styles/elementStyles.ts'
import { loadModule } from './release/loadModule.ts'
import { idOf, type LoadedRelease } from './release/release.ts'

const loaded = new Map<string, Promise<LoadedRelease>>()
const appsInPage = new Set<string>()

holdInlineForms()

/** Whether any code of an app may have run in this page. Even a load that failed may have run some. */
export function hasLoaded(app: string): boolean {
  return appsInPage.has(app)
}

/** Loads a release's code and styles, once. A failure is forgotten, so that it can be tried again. */
export function loadRelease(release: SessionApp, router: Router): Promise<LoadedRelease> {
  if (release.isolation) {
    return import('./isolated/isolatedRelease.ts').then((code) => code.isolatedRelease(release))
  }
  const key = `${idOf(release)} ${release.entry}`
  const known = loaded.get(key)
  if (known) return known

  appsInPage.add(release.name)
  const loading = release.format === 'classic' ? loadClassic(release, router) : loadModule(release)
  loaded.set(key, loading)
  loading.catch(() => loaded.delete(key))
  return loading
}

async function loadClassic(release: SessionApp, router: Router): Promise<LoadedRelease> {
  // By the time that its code is here, the active pinia may be an app's.
  const shell = { router, menu: useMenu(), tabs: useTabs() }
  const [{ classicRelease }] = await Promise.all([
    import('./classic/classicRelease.ts'),
    // They are kept out of classic apps all at once, so none may come later.
    loadAllElementStyles(),
  ])
  return classicRelease(release, shell)
}
