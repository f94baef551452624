import { readdirSync } from 'node:fs'
import { join } from 'node:path'

export const COMPATIBILITY = join(import.meta.dirname, '../../../compatibility')

/** Holds what one release of Portico promised, stored and built. */
export function folderOf(version: string): string {
  return join(COMPATIBILITY, 'released', version)
}

/** Holds what was recorded of 0.1.0's own programs, which meet a later portal during an upgrade. */
export const UPGRADE = join(COMPATIBILITY, 'upgrade', '0.1.0')

export function releasedVersions(): string[] {
  return readdirSync(folderOf('')).filter((name) => /^\d/.test(name))
}
