import type { OpenPage } from '@portico/shared/contract'
import type { StoredApp } from './loadApps.ts'

/**
 * What visitors get of an app: only what an admin has approved and the live release declares. A
 * release can so take something away, and never add anything, not even a word to a link.
 */
export function openPagesOf(app: StoredApp | undefined): OpenPage[] {
  if (!app?.enabled || !app.isolated) return []
  return app.openPages.flatMap(({ path, link, calls }) => {
    const declared = app.manifest.openPages?.find((page) => page.path === path)
    if (!declared) return []
    const agreed = calls.filter(({ method, path }) =>
      declared.calls.some((call) => call.method === method && call.path === path),
    )
    return { path, link: declared.link && link, calls: agreed }
  })
}

/** Whether the files of its live release are public. */
export function isOpen(app: StoredApp | undefined): boolean {
  return openPagesOf(app).length > 0
}
