/** The item whose turn it is, starting again after the last. */
export function inTurn<Item>(items: readonly Item[], turn: number): Item {
  const item = items[turn % items.length]
  if (item === undefined) throw new Error('There is nothing to choose from')
  return item
}
