import type { Snapshot } from '../access/loadSnapshot.ts'

/** The app that owns the codes under `prefix`. The server's own are taken from the start. */
export function ownerOf({ apps }: Snapshot, prefix: string): string | undefined {
  if (prefix === 'system' || apps.has(prefix)) return prefix
  return [...apps.values()].find(({ prefixes }) => prefixes.includes(prefix))?.name
}
