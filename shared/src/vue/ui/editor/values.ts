export type Fields = Record<string, unknown>

/** As plain data. A cleared control holds `undefined`, which a request would leave out. */
export function copyOf(form: object): Fields {
  const entries = Object.entries(form).map(([name, value]) => [name, value ?? null])
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)))
}

export function same(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other)
}

/** Whether `stored` may be `sent` as a service keeps it: trimmed, sorted, or null for empty. */
export function isStoredAs(sent: unknown, stored: unknown): boolean {
  return same(tidied(sent), tidied(stored))
}

function tidied(value: unknown): unknown {
  if (typeof value === 'string') return value.trim() || null
  if (Array.isArray(value)) return value.map((item) => JSON.stringify(tidied(item))).sort()
  if (!isMap(value)) return value
  return tidied(Object.entries(value).map(([key, entry]) => key + JSON.stringify(tidied(entry))))
}

export function changesOf(before: object, after: object): Fields {
  return Object.fromEntries(
    Object.entries(after).filter(([name, value]) => !same(value, Reflect.get(before, name))),
  )
}

/**
 * What a field holds when two people have changed it from `base`. A list keeps what each added and
 * removed, and a map what each did to its entries. Anything else stays mine.
 */
export function merged(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs)) {
    return [...without(mine, without(base, theirs)), ...without(theirs, [...base, ...mine])]
  }
  if (!isMap(base) || !isMap(mine) || !isMap(theirs)) return mine
  const entries = Object.entries({ ...theirs, ...changesOf(base, mine) })
  return Object.fromEntries(entries.filter(([key]) => key in mine || !(key in base)))
}

function without(items: unknown[], others: unknown[]): unknown[] {
  const gone = new Set(others.map((item) => JSON.stringify(item)))
  return items.filter((item) => !gone.has(JSON.stringify(item)))
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === ''
  return typeof value === 'object' && value ? Object.keys(value).length === 0 : value == null
}

/** The fields of `blank` as `item` has them. One that it lacks is empty, not at its default. */
export function pickFields(item: object, blank: object): Fields {
  const emptyLike = (value: unknown): unknown => {
    if (typeof value === 'string') return ''
    if (typeof value === 'boolean') return false
    return Array.isArray(value) ? [] : isMap(value) ? {} : null
  }
  return Object.fromEntries(
    Object.entries(blank).map(([name, value]) => [
      name,
      Reflect.get(item, name) ?? emptyLike(value),
    ]),
  )
}

export function isMap(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
