import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMPATIBILITY, folderOf } from '../../server/src/compatibility/released.ts'
import { findBreaks } from './findBreaks.ts'
import { parseOutline } from './outline.ts'
import type { Surface } from './readSurface.ts'

/** The snapshot of today's surface, which follows each change that is made on purpose. */
export const SNAPSHOT = join(COMPATIBILITY, 'surface')

const surfaceOf = (version: string): string => join(folderOf(version), 'surface')

export function loadRecords(folder: string): Surface {
  const names = existsSync(folder) ? readdirSync(folder) : []
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}

export function saveRecords(folder: string, records: Map<string, string>): void {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of records) writeFileSync(join(folder, name), text)
}

/** `harmless` lists findings that were judged to break nothing. A removal can never be one. */
export function breaksBetween(released: Surface, today: Surface, harmless: string[]): string[] {
  return [...released]
    .flatMap(([name, text]) =>
      findBreaks(parseOutline(text), parseOutline(today.get(name) ?? '')).map(
        (fault) => `${name}: ${fault}`,
      ),
    )
    .filter((fault) => / is (gone|new and required)$/.test(fault) || !harmless.includes(fault))
}

export function requireNoBreaks(today: Surface, versions: string[]): void {
  const harmless = readFileSync(join(COMPATIBILITY, 'harmless.txt'), 'utf8').split('\n')
  for (const version of versions) {
    const released = loadRecords(surfaceOf(version))
    if (released.size === 0) throw new Error(`${surfaceOf(version)} has no records.`)
    const breaks = breaksBetween(released, today, harmless)
    if (breaks.length === 0) continue
    const lines = [`This breaks programs written against ${version}:`, ...breaks]
    throw new Error(`${lines.join('\n  ')}\nSee compatibility/README.md.`)
  }
}
