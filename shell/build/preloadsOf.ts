import type { Rolldown } from 'vite'

/** The chunks that the shell loads on demand, by what needs them. */
const STAGES = {
  workspace: ['workspace'],
  app: ['qiankun'],
  teamApp: ['owners', 'asPages', 'confineView'],
  isolation: ['isolatedRelease'],
  frame: ['frame'],
}

function filesOf(names: string[], bundle: Rolldown.OutputBundle): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const files = new Set<string>()

  function add(wanted: string): void {
    const chunk = chunks.find(({ name, fileName }) => wanted === name || wanted === fileName)
    if (!chunk) throw new Error(`The build has no chunk "${wanted}" to preload.`)
    if (files.has(chunk.fileName)) return
    for (const file of [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? [])]) files.add(file)
    chunk.imports.forEach(add)
  }

  names.forEach(add)
  return [...files]
}

/** `preloads.json`, from which the server tells a signed-in browser what it is about to need. */
export function preloadsOf(
  bundle: Rolldown.OutputBundle,
  libraries: (readonly [specifier: string, file: string])[],
): string {
  return JSON.stringify({
    ...Object.fromEntries(
      Object.entries(STAGES).map(([stage, names]) => [stage, filesOf(names, bundle)]),
    ),
    libraries: Object.fromEntries(libraries.map(([name, file]) => [name, filesOf([file], bundle)])),
  })
}
