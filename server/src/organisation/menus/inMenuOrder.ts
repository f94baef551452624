import type { StoredNode } from '../../access/model/loadNodes.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'

/** Every node, each followed by those below it. */
export function inMenuOrder({ access, nodes }: Snapshot): StoredNode[] {
  const ordered: StoredNode[] = []
  function visit({ key }: { key: string }): void {
    const node = nodes.get(key)
    if (node) ordered.push(node)
    access.children.get(key)?.forEach(visit)
  }
  access.children.get(null)?.forEach(visit)
  return ordered
}
