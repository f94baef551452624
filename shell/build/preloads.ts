import type { Plugin, Rolldown } from 'vite'
import { runtimeEntries } from './runtime.ts'

/** The chunks that the workspace needs on any page, and those that it needs to run any app. */
const STAGES = { workspace: ['WorkspaceLayout'], app: ['qiankun'] }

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

/** Writes `preloads.json`, from which the server tells a signed-in browser what it is about to need. */
export function preloads(): Plugin {
  return {
    name: 'portico:preloads',
    generateBundle(_options, bundle) {
      const libraries = runtimeEntries().flatMap(({ name, specifiers }) =>
        specifiers.map((specifier) => [specifier, filesOf([name], bundle)]),
      )
      const source = JSON.stringify({
        workspace: filesOf(STAGES.workspace, bundle),
        app: filesOf(STAGES.app, bundle),
        libraries: Object.fromEntries(libraries),
      })
      this.emitFile({ type: 'asset', fileName: 'preloads.json', source })
    },
  }
}
