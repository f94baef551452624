import { childrenBy } from '@portico/shared/access'
import type { NodeOption } from '../api/types.generated.ts'
import { NODE_TREE } from '../trees/shapes.ts'
import { lineage, treeRows } from '../trees/treeRows.ts'

export interface GrantBox {
  node: NodeOption
  /** The nodes that the box stands for. */
  covers: NodeOption[]
  /** The nodes that ticking it grants. */
  toggles: NodeOption[]
}

export interface GrantRow extends GrantBox {
  depth: number
  actions: GrantBox[]
}

/**
 * The grant tree, with each page's actions on its row. Grants don't inherit, so only a directory
 * stands for what is in it. Siblings with one code go together, such as Add and the page it opens.
 */
export function grantRows(nodes: NodeOption[]): GrantRow[] {
  const children = childrenBy(nodes, ({ parent }) => parent)
  const types = new Map(nodes.map(({ key, type }) => [key, type]))
  const lineOf = lineage(nodes, NODE_TREE)
  const needsGrant = ({ type, everyone }: NodeOption): boolean => type !== 'directory' && !everyone
  const contents = childrenBy(
    nodes.filter(needsGrant).flatMap((node) => lineOf(node).map((above) => ({ above, node }))),
    ({ above }) => above,
  )

  function isInline({ key, type, parent }: NodeOption): boolean {
    return type === 'action' && types.get(parent ?? '') === 'page' && !children.has(key)
  }

  function boxOf(node: NodeOption): GrantBox {
    if (node.type === 'directory') {
      const covers = contents.get(node.key)?.map((entry) => entry.node) ?? []
      return { node, covers, toggles: covers }
    }
    if (node.everyone) return { node, covers: [], toggles: [] }
    const siblings = children.get(node.parent) ?? []
    const goTogether = node.code !== null && types.get(node.parent ?? '') === 'page'
    const toggles = goTogether ? siblings.filter(({ code }) => code === node.code) : [node]
    return { node, covers: [node], toggles }
  }

  const withRows = nodes.filter((node) => !isInline(node))
  return treeRows(withRows, NODE_TREE).map(({ depth, branches, ...node }) => ({
    ...boxOf(node),
    depth,
    actions: (children.get(node.key) ?? []).filter(isInline).map(boxOf),
  }))
}
