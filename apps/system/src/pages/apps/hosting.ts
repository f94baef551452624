import type { App } from '../../api/types.generated.ts'
import type { Backend } from '../../kit/options/useBackend.ts'

export const HOSTINGS = ['here', 'site', 'module', 'classic'] as const

/** Published to the portal, as an app or as a site, or hosted elsewhere in one of two formats. */
export type Hosting = (typeof HOSTINGS)[number]

export function hostingOf(app: App, backend: Backend): Hosting {
  if (app.entryUrl !== null) return app.format
  return mayBeSite(app, backend) ? 'site' : 'here'
}

/** Only its first release says what an app is. */
export function mayBeSite(app: App, backend: Backend): boolean {
  const { format, isolated, version } = app
  return format === 'site' || (isolated && version === null) || awaitsOldFrontEnd(app, backend)
}

/** The portal makes this app when it starts. Publishing the site then isolates it. */
export function awaitsOldFrontEnd({ name, version, entryUrl }: App, backend: Backend): boolean {
  return name === backend.app && version === null && entryUrl === null
}

/** The console ships with the server, so it has no tokens, rollouts or off switch. */
export function isBuiltIn({ name }: App): boolean {
  return name === 'system'
}
