import type { AccessNode } from '@portico/shared/access'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'

/**
 * The keys of the pages on which `nodes` are actions, for someone who holds such an action and none
 * of those pages. Its code then counts in calls, but its button is out of their reach.
 */
export function closedPagesOf(
  snapshot: Snapshot,
  nodes: readonly AccessNode[],
  holds: (key: string) => boolean,
): string[] {
  // A hidden page that shares the code, such as a form, is reached by that same button.
  const held = nodes.filter(({ key, type, hidden }) => holds(key) && !(type === 'page' && hidden))
  const pages = held.flatMap(({ type, parent }) => {
    const above = type === 'action' ? snapshot.nodes.get(parent ?? '') : undefined
    return above?.type === 'page' && !holds(above.key) ? above.key : []
  })
  return pages.length === held.length ? [...new Set(pages)] : []
}
