import { isDeepStrictEqual } from 'node:util'
import { derive, remembered, type AccessNode } from '@portico/shared/access'
import type { StoredApp } from './loadApps.ts'
import { nodesUnder, type StoredNode } from './loadNodes.ts'

export interface StagedNodes {
  /** The live nodes, each followed by its staged version where that differs. */
  versions: StoredNode[]
  /** Both versions of those that differ, with the app whose rollout decides between them. */
  choices: Map<AccessNode, { app: string; isStaged: boolean }>
}

/** What the releases that are being rolled out change. Each changes only its own app's nodes. */
export const stagedNodesOf = remembered((nodes: StoredNode[]) =>
  remembered((apps: StoredApp[]): StagedNodes => {
    const manifests = apps.flatMap(({ stagedManifest }) => stagedManifest ?? [])
    if (manifests.length === 0) return { versions: nodes, choices: new Map() }
    const rolling = new Set<string | null>(manifests.map(({ name }) => name))
    const theirs = nodes.filter(({ app }) => rolling.has(app))
    const staged = new Map(nodesUnder(manifests, theirs).map((node) => [node.key, node]))
    const choices: StagedNodes['choices'] = new Map()
    const versions: StoredNode[] = []
    for (const live of nodes) {
      versions.push(live)
      const next = rolling.has(live.app) ? staged.get(live.key) : undefined
      if (!next?.app || isDeepStrictEqual(live, next)) continue
      choices.set(live, { app: next.app, isStaged: false })
      choices.set(next, { app: next.app, isStaged: true })
      versions.push(next)
    }
    return { versions: derive(nodes, versions), choices }
  }),
)
