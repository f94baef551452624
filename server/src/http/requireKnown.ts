import { Refusal } from './Refusal.ts'

/** Refuses a list that names something which does not exist. */
export function requireKnown<Key>(
  known: { has(key: Key): boolean },
  keys: readonly Key[],
  what: string,
  field: string,
): void {
  const unknown = keys.find((key) => !known.has(key))
  if (unknown !== undefined) throw new Refusal(400, `There is no ${what} ${unknown}.`, field)
}
