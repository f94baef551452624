/** Groups items under their parents, keeping their order. */
export function childrenBy<Item, Key>(
  items: Iterable<Item>,
  parentOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const children = new Map<Key, Item[]>()
  for (const item of items) {
    const siblings = children.get(parentOf(item))
    if (siblings) siblings.push(item)
    else children.set(parentOf(item), [item])
  }
  return children
}

/** The ancestors of `key`, nearest first. In a cycle, `key` is among them. */
export function ancestorsOf<Key>(key: Key, parentOf: (key: Key) => Key | null | undefined): Key[] {
  const ancestors = new Set<Key>()
  for (let at = parentOf(key); at != null && !ancestors.has(at); at = parentOf(at)) {
    ancestors.add(at)
  }
  return [...ancestors]
}
