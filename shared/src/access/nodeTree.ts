import { importedFor } from './importedFor.ts'
import type { AccessModel, AccessNode } from './model.ts'
import { remembered } from './remembered.ts'
import { childrenBy } from './trees.ts'

/** The nodes under each parent, in menu order. */
export type Children = Pick<ReadonlyMap<string | null, readonly AccessNode[]>, 'get'>

/** What nodes can be found by. It must be a constant, as its results are kept under it. */
export type Index<Value> = (node: AccessNode) => Value

export const byKey: Index<string | undefined> = (node) => node.key

export const indexOf = remembered((nodes: AccessModel['nodes']) =>
  remembered((index: Index<unknown>) => childrenBy(nodes, index)),
)

export function arrange(nodes: AccessModel['nodes']): Children {
  const sorted = nodes.toSorted((a, b) => a.order - b.order || (a.key < b.key ? -1 : 1))
  return childrenBy(sorted, (node) => node.parent)
}

export const childrenOf = remembered(arrange)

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
      app === null ? !off.has(importedFor(node) ?? '') : node.fromBackend || granted.has(app)
    if (runs && !node.dormant && node.type !== 'directory') usable.push(node)
    children.get(node.key)?.forEach(visit)
  }
  children.get(null)?.forEach(visit)
  return usable
}

/** What follows from all the nodes and apps, which a change of roles or departments leaves as it is. */
export const wholeTreeOf = remembered((nodes: AccessModel['nodes']) =>
  remembered((apps: AccessModel['apps']) => {
    const usable = new Map(findUsable(apps, childrenOf(nodes)).map((node) => [node.key, node]))
    const disabledCodes = new Set(
      nodes.flatMap((node) => (node.code && !node.dormant ? [node.code] : [])),
    )
    for (const { code } of usable.values()) if (code) disabledCodes.delete(code)
    return { usable, disabledCodes }
  }),
)
