import { readdirSync } from 'node:fs'
import { join } from 'node:path'

export const COMPATIBILITY = join(import.meta.dirname, '../../../compatibility')

/** Holds what one release of Portico promised, stored and built. */
export function folderOf(version: string): string {
  return join(COMPATIBILITY, 'released', version)
}

export function releasedVersions(): string[] {
  return readdirSync(folderOf('')).filter((name) => /^\d/.test(name))
}
