import { differing } from './differing.ts'
import { importedFor } from './importedFor.ts'
import type { AccessModel, AccessNode } from './model.ts'
import { remembered } from './remembered.ts'
import { childrenBy } from './trees.ts'

/** The nodes under each parent, in menu order. */
export type Children = Pick<ReadonlyMap<string | null, readonly AccessNode[]>, 'get'>

/** What nodes can be found by. It must be a constant, as its results are kept under it. */
export type Index<Value> = (node: AccessNode) => Value

export const byKey: Index<string | undefined> = (node) => node.key
export const byCode: Index<string | null> = (node) => node.code
const byParent: Index<string | null> = (node) => node.parent

type Nodes = AccessModel['nodes']
type Lookup<Node = AccessNode> = Pick<ReadonlyMap<unknown, readonly Node[]>, 'get'>

/** Past this many differences, a list is better off with indexes of its own. */
const MOST_DIFFERENCES = 1000

const origins = new WeakMap<Nodes, { base: Nodes; gone: Set<AccessNode>; come: AccessNode[] }>()

/** Lets a list that shares most of its nodes with an earlier one use that one's indexes. */
export function derive<List extends Nodes>(from: Nodes, to: List): List {
  if (from === to || origins.has(to)) return to
  const step = differing(from, to)
  const { base = from, gone = [], come = [] } = origins.get(from) ?? {}
  const left = new Set(step.gone)
  const origin = {
    base,
    gone: new Set([...gone, ...left]),
    come: [...come.filter((node) => !left.has(node)), ...step.come],
  }
  if (origin.gone.size + origin.come.length <= MOST_DIFFERENCES) origins.set(to, origin)
  return to
}

/** Finds the nodes of a list by any index, which is built when it is first used. */
export function indexOf<Node extends AccessNode>(nodes: readonly Node[]) {
  return indexes(nodes) as <Value>(index: (node: Node) => Value) => Lookup<Node>
}

const indexes: (nodes: Nodes) => (index: Index<unknown>) => Lookup = remembered((nodes) =>
  remembered((index) => {
    const origin = origins.get(nodes)
    if (!origin) return childrenBy(nodes, index)
    const [earlier, added] = [indexOf(origin.base)(index), childrenBy(origin.come, index)]
    const touched = new Set([...origin.gone, ...origin.come].map(index))
    const merged = new Map<unknown, Nodes>()
    return {
      get(value) {
        if (!touched.has(value)) return earlier.get(value)
        const kept = () => earlier.get(value)?.filter((node) => !origin.gone.has(node)) ?? []
        if (!merged.has(value))
          merged.set(
            value,
            kept()
              .concat(added.get(value) ?? [])
              .sort(inKeyOrder),
          )
        return merged.get(value)
      },
    }
  }),
)

const inKeyOrder = (a: AccessNode, b: AccessNode): number => (a.key < b.key ? -1 : 1)
const inOrder = (nodes: Nodes): Nodes =>
  nodes.toSorted((a, b) => a.order - b.order || inKeyOrder(a, b))
const siblingsInOrder = remembered(inOrder)

export function arrange(nodes: Nodes): Children {
  return childrenBy(inOrder(nodes), byParent)
}

export function childrenOf(nodes: Nodes): Children {
  const lookup = indexOf(nodes)
  return {
    get(parent) {
      const siblings = lookup(byParent).get(parent)
      return siblings && siblingsInOrder(siblings)
    },
  }
}

const appsByState = remembered((all: AccessModel['apps']) => ({
  granted: new Set(all.flatMap((app) => (app.enabled && !app.backend ? app.name : []))),
  off: new Set(all.flatMap((app) => (app.enabled ? [] : app.name))),
}))

/** The nodes of a tree that can be held, in menu order. */
export function findUsable(apps: AccessModel['apps'], children: Children): AccessNode[] {
  const { granted, off } = appsByState(apps)
  const usable: AccessNode[] = []
  function visit(node: AccessNode): void {
    if (!node.enabled) return
    const { app } = node
    const runs =
      app === null
        ? off.size === 0 || !off.has(importedFor(node) ?? '')
        : node.fromBackend || granted.has(app)
    if (runs && !node.dormant && node.type !== 'directory') usable.push(node)
    children.get(node.key)?.forEach(visit)
  }
  children.get(null)?.forEach(visit)
  return usable
}

/** What follows from all the nodes and apps, which a change of roles or departments leaves as it is. */
export const wholeTreeOf = remembered((nodes: Nodes) =>
  remembered((apps: AccessModel['apps']) => {
    const usable = new Map<string, AccessNode>()
    const disabledCodes = new Set<string>()
    for (const { code, dormant } of nodes) if (code && !dormant) disabledCodes.add(code)
    for (const node of findUsable(apps, childrenOf(nodes))) {
      usable.set(node.key, node)
      if (node.code) disabledCodes.delete(node.code)
    }
    return { usable, disabledCodes }
  }),
)
