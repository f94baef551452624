import { childrenBy } from '@portico/shared/access'
import type { NodeOption } from '../../api/types.generated.ts'
import { NODE_TREE } from '../../kit/trees/shapes.ts'
import { lineage } from '../../kit/trees/treeRows.ts'

/** A page with more gives each action a row of its own, so that no row grows without bound. */
const MAX_INLINE_ACTIONS = 12

export interface GrantBox {
  node: NodeOption
  /** The nodes that the box stands for. */
  covers: NodeOption[]
  /** The nodes that ticking it grants. */
  toggles: NodeOption[]
}

export interface GrantRow extends GrantBox, Pick<NodeOption, 'key' | 'parent'> {
  actions: GrantBox[]
  /** What is directly in a page. */
  inside: NodeOption[]
}

/** Actions that are granted without their page, or without a hidden page that they may open. */
export interface Gap {
  kind: 'page' | 'hidden'
  held: NodeOption[]
  missing: NodeOption[]
}

/**
 * The grant tree, with each page's actions on its row. Grants don't inherit, so only a directory
 * stands for what is in it. A page carries its hidden pages along, except one that has the code of
 * an action, such as the page that Add opens: that goes with its action.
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

  const inPages = nodes.filter(({ parent }) => types.get(parent ?? '') === 'page')
  const twins = childrenBy(inPages, ({ parent, code }) => code && `${parent} ${code}`)
  const twinsOf = (node: NodeOption): NodeOption[] =>
    twins.get(`${node.parent} ${node.code}`) ?? [node]

  const actions = childrenBy(
    inPages.filter(({ key, type }) => type === 'action' && !children.has(key)),
    ({ parent }) => parent,
  )
  const inline = new Set([...actions.values()].filter((a) => a.length <= MAX_INLINE_ACTIONS).flat())

  function withHiddenPages(node: NodeOption): NodeOption[] {
    const carried = (children.get(node.key) ?? []).filter(
      (child) =>
        child.hidden && needsGrant(child) && twinsOf(child).every(({ type }) => type === 'page'),
    )
    return [node, ...carried.flatMap(withHiddenPages)]
  }

  function boxOf(node: NodeOption): GrantBox {
    if (node.type === 'directory') {
      const covers = contents.get(node.key)?.map((entry) => entry.node) ?? []
      return { node, covers, toggles: covers }
    }
    if (node.everyone) return { node, covers: [], toggles: [] }
    return { node, covers: [node], toggles: twinsOf(node).flatMap(withHiddenPages) }
  }

  return nodes
    .filter((node) => !inline.has(node))
    .map((node) => ({
      ...boxOf(node),
      key: node.key,
      parent: node.parent,
      inside: node.type === 'page' ? (children.get(node.key) ?? []) : [],
      actions: (actions.get(node.key) ?? []).filter((action) => inline.has(action)).map(boxOf),
    }))
}

/**
 * A manifest does not say which action opens which page. One that shares a hidden page's code needs
 * that page, and any other may need those that go with no action, as Edit needs a record's page.
 */
export function gapOf({ node, toggles, inside }: GrantRow, granted: Set<string>): Gap | undefined {
  const isHeld = ({ key, everyone }: NodeOption): boolean => everyone || granted.has(key)
  const live = inside.filter(({ enabled, dormant }) => enabled && !dormant)
  const actions = live.filter(({ type }) => type === 'action')
  const pages = live.filter(({ type, hidden }) => type === 'page' && hidden)
  const held = actions.filter(isHeld)
  if (held.length === 0) return undefined

  const sharesCode = (others: NodeOption[]) => (one: NodeOption) =>
    others.some(({ code }) => code === one.code)
  if (!isHeld(node)) {
    const withPages = [...held, ...pages.filter(isHeld).filter(sharesCode(held))]
    return { kind: 'page', held: withPages, missing: toggles.filter((one) => !isHeld(one)) }
  }

  const pageless = held.filter((action) => !sharesCode(pages)(action))
  const needing = (page: NodeOption): NodeOption[] =>
    sharesCode(actions)(page) ? held.filter(sharesCode([page])) : pageless
  const missing = pages.filter((page) => !isHeld(page) && needing(page).length > 0)
  if (missing.length === 0) return undefined
  return { kind: 'hidden', held: [...new Set(missing.flatMap(needing))], missing }
}
