import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

/** Our own package never breaks an app, so no later version of it may refuse one. */
const OPERATORS = { vue: '^', 'element-plus': '^', '@portico/shared': '>=' }

/**
 * What a build needs of the shell's libraries: the minor version that it was made with, or a later
 * one. Patches add nothing that an app could use, so a team may be ahead of the shell in those.
 */
export function requirementsOf(root: string): Record<string, string> {
  const { resolve } = createRequire(join(root, 'package.json'))
  const ranges = Object.entries(OPERATORS).flatMap(([name, operator]) => {
    const file = resolve
      .paths(name)
      ?.map((folder) => join(folder, name, 'package.json'))
      .find(existsSync)
    if (!file) return []
    const [major, minor] = JSON.parse(readFileSync(file, 'utf8')).version.split('.')
    return [[name, `${operator}${major}.${minor}.0`]]
  })
  return Object.fromEntries(ranges)
}
