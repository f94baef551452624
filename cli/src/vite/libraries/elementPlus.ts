import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { parseSync } from 'vite'

export const ELEMENT_PLUS = 'element-plus'

export const ELEMENT_PLUS_STYLE =
  /^element-plus\/(theme-chalk\/.*|dist\/index\.css|(es|lib)\/components\/[\w-]+\/style(\/.*)?)$/

/** Where the app's Element Plus is installed, if it is. */
export function findElementPlus(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('element-plus/package.json'))
  } catch {
    return undefined
  }
}

/** For each name that a component folder exports, that folder: `ElTableColumn` is in `table`. */
export function readComponentFolders(root: string): Map<string, string> {
  const folders = new Map<string, string>()
  const installed = findElementPlus(root)
  if (!installed) return folders

  const components = join(installed, 'es/components')
  for (const folder of readdirSync(components)) {
    const index = join(components, folder, 'index.mjs')
    if (!existsSync(index)) continue
    const { staticExports } = parseSync(index, readFileSync(index, 'utf8')).module
    for (const { exportName } of staticExports.flatMap(({ entries }) => entries)) {
      if (exportName.name && exportName.name !== 'default') folders.set(exportName.name, folder)
    }
  }
  return folders
}
