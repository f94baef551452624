/** Parameters as Spring binds them: `{ params: { from: 1 } }` is `params[from]=1`, and blanks go. */
export function flatten(params: object | null | undefined, parent?: string): [string, string][] {
  return Object.entries(params ?? {}).flatMap(([key, value]): [string, string][] => {
    const name = parent ? `${parent}[${key}]` : key
    if (typeof value === 'object') return flatten(value, name)
    return value === undefined || value === '' ? [] : [[name, String(value)]]
  })
}
