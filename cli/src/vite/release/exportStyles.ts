import type { Rolldown } from 'vite'
import { ENTRY_FILE } from '../app/entryFile.ts'

/** The sheets of a chunk and of its static imports, in the order in which those modules run. */
function sheetsOf(name: string, bundle: Rolldown.OutputBundle, seen: Set<string>): string[] {
  const chunk = bundle[name]
  if (chunk?.type !== 'chunk' || seen.has(name)) return []
  seen.add(name)
  const imported = chunk.imports.flatMap((other) => sheetsOf(other, bundle, seen))
  return [...imported, ...(chunk.viteMetadata?.importedCss ?? [])]
}

/** Adds `styles` to the entry's exports. With no HTML page, nothing else would link these sheets. */
export function exportStyles(bundle: Rolldown.OutputBundle): void {
  const entry = bundle[ENTRY_FILE]
  if (entry?.type !== 'chunk') {
    throw new Error(`The build has no ${ENTRY_FILE}. Leave its input and entry name to portico().`)
  }
  const urls = [...new Set(sheetsOf(ENTRY_FILE, bundle, new Set()))].map(
    (sheet) => `new URL(${JSON.stringify(encodeURI(sheet))},import.meta.url).href`,
  )
  const statement = `\nconst __portico_styles=[${urls.join()}];export{__portico_styles as styles};\n`
  // At the end, where it moves nothing that the source map points to.
  entry.code = entry.code.replace(/(\/\/# sourceMappingURL=\S*\s*)?$/, (map) => statement + map)
}
