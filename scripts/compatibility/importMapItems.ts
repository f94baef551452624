import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync } from 'vite'
import { COMPONENTS_FOLDER } from '../../shell/build/elementPlusGroups.ts'
import type { Item } from './outline.ts'

/** Each specifier in the import map of a built shell, with the names that its module exports. */
export function importMapItems(shell: string): Item[] {
  const page = readFileSync(join(shell, 'index.html'), 'utf8')
  const [, map] = /<script type="importmap">(.*?)<\/script>/s.exec(page) ?? []
  if (!map) throw new Error(`The page in ${shell} has no import map.`)
  const imports: Record<string, string> = JSON.parse(map).imports

  const known = new Map<string, string[]>()
  function exportsOf(file: string): string[] {
    const names = known.get(file) ?? readExports(file, exportsOf)
    known.set(file, names)
    return names
  }

  return Object.entries(imports)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([specifier, url]) => {
      const served = exportsOf(join(shell, url.replace(/^\/_\//, '')))
      // Components share files, but a build takes only a component's own names from its specifier.
      const [, component] = /^element-plus\/(.+)/.exec(specifier) ?? []
      const own = component && exportsOf(join(COMPONENTS_FOLDER, component, 'index.mjs'))
      const names = own ? served.filter((name) => name !== 'default' && own.includes(name)) : served
      return { name: specifier, children: names.toSorted().map((name) => ({ name })) }
    })
}

function readExports(file: string, exportsOf: (file: string) => string[]): string[] {
  const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module
  return staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, moduleRequest }) => {
      if (exportName.kind !== 'None') return exportName.name ?? 'default'
      const all = exportsOf(join(dirname(file), moduleRequest?.value ?? ''))
      return all.filter((name) => name !== 'default')
    })
}
