import type { Plugin, Rolldown } from 'vite'

/** The chunks that the workspace needs on any page, and those that most apps' first page adds. */
const STAGES = {
  workspace: ['WorkspaceLayout'],
  app: ['qiankun', 'shared', 'vue', 'vue-i18n', 'element-plus-core', 'element-plus-list'],
}

function filesOf(names: string[], bundle: Rolldown.OutputBundle): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const files = new Set<string>()

  function add(chunk: Rolldown.OutputChunk | undefined, wanted: string): void {
    if (!chunk) throw new Error(`The build has no chunk "${wanted}" to preload.`)
    if (files.has(chunk.fileName)) return
    for (const file of [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? [])]) files.add(file)
    for (const file of chunk.imports)
      add(
        chunks.find(({ fileName }) => fileName === file),
        file,
      )
  }

  for (const wanted of names)
    add(
      chunks.find(({ name }) => name === wanted),
      wanted,
    )
  return [...files]
}

/** Writes `preloads.json`, from which the server tells a signed-in browser what it is about to need. */
export function preloads(): Plugin {
  return {
    name: 'portico:preloads',
    generateBundle(_options, bundle) {
      const stages = Object.entries(STAGES).map(([stage, names]) => [stage, filesOf(names, bundle)])
      const source = JSON.stringify(Object.fromEntries(stages))
      this.emitFile({ type: 'asset', fileName: 'preloads.json', source })
    },
  }
}
