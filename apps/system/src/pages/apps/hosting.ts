import type { App } from '../../api/types.generated.ts'

export const HOSTINGS = ['here', 'site', 'module', 'classic'] as const

/** Published to the portal, as an app or as a site, or hosted elsewhere in one of two formats. */
export type Hosting = (typeof HOSTINGS)[number]

export function hostingOf({ entryUrl, format }: App): Hosting {
  return entryUrl === null && format !== 'site' ? 'here' : format
}

/** Only its first release says what an app is. */
export function mayBeSite({ format, isolated, version }: App): boolean {
  return format === 'site' || (isolated && version === null)
}

/** The console ships with the server, so it has no tokens, rollouts or off switch. */
export function isBuiltIn({ name }: App): boolean {
  return name === 'system'
}
