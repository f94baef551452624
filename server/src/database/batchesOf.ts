const BATCH_SIZE = 500

/** Splits rows or keys so that no query has too many parameters, or none at all. */
export function* batchesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let at = 0; at < items.length; at += BATCH_SIZE) yield items.slice(at, at + BATCH_SIZE)
}
