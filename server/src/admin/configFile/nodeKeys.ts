import { declarationId } from '../../access/model/declarationsOf.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { freeKey } from '../../organisation/menus/placing.ts'
import type { NodeEntry } from './schemas.ts'

/** Turns a key of the file into this portal's key of the same node. */
export type KeyOf = (key: string) => string

export function declarationOf({ type, declared }: NodeEntry): string | null {
  return type && declared ? declarationId(type, declared.as, declared.code) : null
}

/**
 * A declared node's key depends on the releases that a portal has seen: after a change of code it
 * ends in `.2` on one portal and not on a newer one. So such nodes are matched by declaration.
 */
export function nodeKeys(snapshot: Snapshot, entries: NodeEntry[]): KeyOf {
  const known = new Map([...snapshot.nodes.values()].map((node) => [node.declaration, node.key]))
  const taken = new Set([...snapshot.lists.nodes, ...entries].map(({ key }) => key))
  const keys = new Map<string, string>()
  for (const entry of entries) {
    const declaration = declarationOf(entry)
    if (declaration === null) continue
    const isFree = !snapshot.nodes.has(entry.key)
    const key =
      known.get(declaration) ?? (isFree ? entry.key : freeKey({ nodes: taken }, entry.key))
    keys.set(entry.key, key)
    taken.add(key)
  }
  return (key) => keys.get(key) ?? key
}
