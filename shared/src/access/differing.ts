/**
 * The items that only one of two lists has. A new model shares most of its items with the last, in
 * the same order, so this compares no fields.
 */
export function differing<Item>(
  before: readonly Item[],
  after: readonly Item[],
): { gone: Item[]; come: Item[] } {
  if (before === after) return { gone: [], come: [] }
  const left = new Set<Item>()
  const met: Item[] = []
  let [one, other] = [0, 0]
  while (one < before.length && other < after.length) {
    if (before[one] === after[other]) {
      one++
      other++
      continue
    }
    // Skips what was added or deleted, to get in step again. A wrong guess only costs time.
    const isAdded = isNear(after, other, before[one])
    const isDeleted = !isAdded && isNear(before, one, after[other])
    if (!isAdded) left.add(before[one++] as Item)
    if (!isDeleted) met.push(after[other++] as Item)
  }
  for (const item of before.slice(one)) left.add(item)
  const come = met.concat(after.slice(other)).filter((item) => !left.delete(item))
  return { gone: [...left], come }
}

const NEAR = 16

function isNear<Item>(list: readonly Item[], at: number, item: Item | undefined): boolean {
  for (let ahead = 1; ahead <= NEAR; ahead++) if (list[at + ahead] === item) return true
  return false
}
