import { isDeepStrictEqual } from 'node:util'
import { sql, type Expression, type SqlBool } from 'kysely'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { giveWay } from '../../platform/time/inTurns.ts'

export type Key = string | number

const PAGE_SIZE = 500
/** Up to here, it is quicker to put each item in its place than to sort again. */
const FEW = 100

/** One of the lists that a snapshot is made of. */
export interface Source<Item> {
  column: string
  keyOf(item: Item): Key
  /** The first items by key that match. */
  read(where: Expression<SqlBool>, limit: number): Promise<Item[]>
  /** The list's order, ahead of that by key. */
  rankOf?(item: Item): number
}

/**
 * A list with the items of these keys read again, or all of them. It shares each item that is as it
 * was, and is the same list if they all are. So others can tell what has changed by identity.
 */
export async function reload<Item>(
  source: Source<Item>,
  list: Item[],
  byKey: { get(key: Key): Item | undefined },
  outdated: readonly Key[] | 'all' = [],
): Promise<Item[]> {
  const keys = outdated === 'all' ? undefined : outdated
  const { keyOf, rankOf = () => 0 } = source
  const compare = (a: Item, b: Item): number =>
    rankOf(a) - rankOf(b) || (keyOf(a) < keyOf(b) ? -1 : 1)
  const gone = new Set(keys ? keys.flatMap((key) => byKey.get(key) ?? []) : list)
  const come: Item[] = []
  for await (const page of pagesOf(source, keys)) {
    for (const item of page) {
      const known = byKey.get(keyOf(item))
      if (known && isDeepStrictEqual(known, item)) gone.delete(known)
      else come.push(item)
    }
    await giveWay()
  }
  if (gone.size + come.length === 0) return list
  if (gone.size + come.length > FEW)
    return [...list.filter((item) => !gone.has(item)), ...come].sort(compare)

  const next = [...list]
  for (const item of gone) next.splice(next.indexOf(item), 1)
  for (const item of come)
    next.splice(
      placeOf(next, (other) => compare(other, item) > 0),
      0,
      item,
    )
  return next
}

/** The first index from which `isAfter` holds. */
export function placeOf<Item>(sorted: readonly Item[], isAfter: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (isAfter(sorted[middle] as Item)) high = middle
    else low = middle + 1
  }
  return low
}

async function* pagesOf<Item>(
  { column, keyOf, read }: Source<Item>,
  keys: readonly Key[] | undefined,
) {
  for (const batch of batchesOf([...new Set(keys)], PAGE_SIZE)) {
    yield read(sql`${sql.ref(column)} in (${sql.join(batch)})`, PAGE_SIZE)
  }
  for (let rest = keys ? undefined : sql<boolean>`true`; rest;) {
    const page = await read(rest, PAGE_SIZE)
    yield page
    const last = page.at(PAGE_SIZE - 1)
    rest = last && sql`${sql.ref(column)} > ${keyOf(last)}`
  }
}
