/**
 * The items that only one of two lists has. A new model shares most of its items with the last, in
 * the same order, so this compares no fields.
 */
export function differing<Item>(
  before: readonly Item[],
  after: readonly Item[],
): { gone: Item[]; come: Item[] } {
  if (before === after) return { gone: [], come: [] }
  const shorter = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < shorter && before[start] === after[start]) start++
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++
  const [had, has] = [
    before.slice(start, before.length - end),
    after.slice(start, after.length - end),
  ]
  const left = new Set(had)
  const come = has.filter((item) => !left.delete(item))
  return { gone: [...left], come }
}
