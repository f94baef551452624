import { ancestorsOf, type AccessNode } from '@portico/shared/access'
import { shapeOf } from '@portico/shared/contract'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'

/** Far beyond any menu. It keeps the walks over the tree within the stack. */
export const MAX_DEPTH = 64

const byShape = ({ path }: AccessNode): string | null => path && shapeOf(path)

/** `checkTree` for a model with these nodes saved. It looks only at those that they can affect. */
export function checkPlaces({ nodes, access }: Snapshot, saved: readonly AccessNode[]): void {
  const own = new Map(saved.map((node) => [node.key, node]))
  const parentOf = (key: string) => (own.get(key) ?? nodes.get(key))?.parent
  const moved = saved.filter(({ key, parent }) => nodes.get(key)?.parent !== parent)
  const below = new Set(moved.map(({ key }) => key))
  for (const key of below) access.children.get(key)?.forEach((child) => below.add(child.key))
  const near = saved.flatMap((node) => [
    ...ancestorsOf(node.key, parentOf),
    ...(node.path === null ? [] : access.nodesBy(byShape, byShape(node))).map(({ key }) => key),
  ])
  const others = [...new Set([...near, ...below])].filter((key) => !own.has(key))
  checkTree([...others.flatMap((key) => nodes.get(key) ?? []), ...saved])
}

/** Refuses cycles and colliding paths. A clash is blamed on the later node. */
export function checkTree(nodes: readonly AccessNode[]): void {
  const parents = new Map(nodes.map(({ key, parent }) => [key, parent]))
  const shapes = new Map<string, AccessNode>()

  for (const node of nodes) {
    const ancestors = ancestorsOf(node.key, (key) => parents.get(key))
    if (ancestors.includes(node.key)) {
      throw new Refusal(400, message('menus.cycle', { node: nameOf(node) }), 'parent')
    }
    if (ancestors.length >= MAX_DEPTH) {
      throw new Refusal(400, message('menus.tooDeep', { max: MAX_DEPTH }), 'parent')
    }

    if (node.path === null || node.dormant) continue
    const other = shapes.get(shapeOf(node.path))
    if (other) {
      const clash = message('menus.clash', {
        path: node.path,
        otherPath: other.path,
        other: nameOf(other),
      })
      throw new Refusal(409, clash, 'path')
    }
    shapes.set(shapeOf(node.path), node)
  }
}

export function nameOf({ key, title }: AccessNode): Message {
  return message('menus.nameOf', { title: { title }, key })
}
