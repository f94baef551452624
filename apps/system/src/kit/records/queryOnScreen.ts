import type { List, ListQuery } from '@portico/shared'

/** A list's query with its filters as they are on screen, whether or not Search has been pressed. */
export function queryOnScreen<Name extends string>(list: List<object, Name>): ListQuery<Name> {
  const typed = Object.entries<string | undefined>(list.filters)
  const filters = typed.map(([name, text]) => [name, text?.trim() || undefined])
  return { ...list.query, ...Object.fromEntries(filters) }
}
