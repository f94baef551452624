import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Types count, as they tie two files together for a reader. `import()` does not: it runs later. */
const RELATIVE_IMPORT = /^(?:import|export) (?:[^'()=]*? from )?'(\.[^']+)'/gm
const NOT_SOURCE = /(^|[/\\])(node_modules|dist|test-results)$/

/** The sources under `root`, each with those that it imports. */
export function readImports(root: string): Map<string, string[]> {
  const exclude = (path: string): boolean => NOT_SOURCE.test(path)
  const files = globSync('**/*.{js,ts,vue}', { cwd: root, exclude }).sort()
  return new Map(
    files.map((file) => {
      const imports = readFileSync(join(root, file), 'utf8').matchAll(RELATIVE_IMPORT)
      return [file, Array.from(imports, ([, path = '']) => join(dirname(file), path))]
    }),
  )
}

/** Each as `a → b → a`. */
export function cyclesOf(imports: Map<string, string[]>): string[] {
  const cycles: string[] = []
  const seen = new Set<string>()

  function visit(file: string, trail: string[]): void {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' → '))
    if (seen.has(file)) return
    seen.add(file)
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file])
  }

  for (const file of imports.keys()) visit(file, [])
  return cycles
}
