/**
 * `changes`, which were made to `opened`, as changes to `latest`. In a list, such as a role's
 * grants, what someone else has added or removed meanwhile stays added or removed.
 */
export function rebased<Changes extends object>(
  changes: Changes,
  opened: object,
  latest: object,
): Changes {
  const fields = Object.entries(changes).map(([field, mine]) => {
    if (!Array.isArray(mine)) return [field, mine]
    const [base, theirs] = [Reflect.get(opened, field), Reflect.get(latest, field)]
    return [
      field,
      [...without(mine, without(base, theirs)), ...without(theirs, [...base, ...mine])],
    ]
  })
  return Object.fromEntries(fields)
}

function without(items: unknown[], others: unknown[]): unknown[] {
  const gone = new Set(others.map((item) => JSON.stringify(item)))
  return items.filter((item) => !gone.has(JSON.stringify(item)))
}
