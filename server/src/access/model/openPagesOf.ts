import { ancestorsOf } from '@portico/shared/access'
import { matchCovering, type OpenPage } from '@portico/shared/contract'
import type { StoredApp } from './loadApps.ts'
import type { StoredNode } from './loadNodes.ts'

type Nodes = ReadonlyMap<string, StoredNode>

/**
 * What visitors get of an app: only what an admin has approved and the live release declares. A
 * release can so take something away, and never add anything, not even a word to a link.
 */
export function openPagesOf(app: StoredApp, nodes: Nodes): OpenPage[] {
  if (!app.enabled || !app.isolated) return []
  return app.openPages.flatMap(({ path, link, calls }) => {
    const declared = app.manifest.openPages?.find((page) => page.path === path)
    if (!declared || isDisabled(nodeAt(path, app, nodes), nodes)) return []
    const agreed = calls.filter(({ method, path }) =>
      declared.calls.some((call) => call.method === method && call.path === path),
    )
    return { path, link: declared.link && link, calls: agreed }
  })
}

/** An open page keeps the path that its release gave it, wherever its node has been moved. */
function nodeAt(path: string, { name }: StoredApp, nodes: Nodes): StoredNode | undefined {
  const pages = [...nodes.values()]
    .filter(({ app, type, dormant }) => app === name && type === 'page' && !dormant)
    .map((node) => ({ node, path: (node.declared ? node.defaults : node).path ?? '' }))
  return matchCovering(pages, path)?.node
}

function isDisabled(node: StoredNode | undefined, nodes: Nodes): boolean {
  const line = node ? [node.key, ...ancestorsOf(node.key, (key) => nodes.get(key)?.parent)] : []
  return line.some((key) => nodes.get(key)?.enabled === false)
}
