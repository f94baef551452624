import { ancestorsOf } from '@portico/shared/access'
import { matchCovering, type OpenPage } from '@portico/shared/contract'
import type { StoredApp } from './loadApps.ts'
import type { NodeMap, StoredNode } from './loadNodes.ts'

/**
 * What visitors get of an app: only what an admin has approved and the live release declares. A
 * release can so take something away, and never add anything, not even a word to a link.
 */
export function openPagesOf(app: StoredApp, nodes: NodeMap): OpenPage[] {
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
function nodeAt(path: string, { name }: StoredApp, nodes: NodeMap): StoredNode | undefined {
  const pages = nodes
    .releasedBy(name)
    .filter(({ type, dormant }) => type === 'page' && !dormant)
    .map((node) => ({ node, path: (node.declared ? node.defaults : node).path ?? '' }))
  return matchCovering(pages, path)?.node
}

function isDisabled(node: StoredNode | undefined, nodes: NodeMap): boolean {
  const line = node ? [node.key, ...ancestorsOf(node.key, (key) => nodes.get(key)?.parent)] : []
  return line.some((key) => nodes.get(key)?.enabled === false)
}
