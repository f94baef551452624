/**
 * A path pattern is made of literal segments, `:name` segments that take any one segment, and an
 * optional last `*` that takes the rest, even when that is nothing. Matching is case-sensitive.
 */
const LITERAL = /^(?!\.+$)[\w.~-]+$/
const PARAMETER = /^:[A-Za-z_]\w*$/

export function segmentsOf(path: string): string[] {
  return path.replace(/\/$/, '').split('/').slice(1)
}

export function isPathPattern(pattern: string): boolean {
  if (!pattern.startsWith('/') || pattern.endsWith('/')) return false
  const segments = segmentsOf(pattern)
  if (segments.at(-1) === '*') segments.pop()
  const parameters = segments.filter((segment) => PARAMETER.test(segment))
  const literals = segments.filter((segment) => LITERAL.test(segment))
  return new Set(parameters).size + literals.length === segments.length
}

/** Two patterns collide when their shapes are equal. */
export function shapeOf(pattern: string): string {
  return pattern.replace(/:\w+/g, ':')
}

/** The path that a menu item for `pattern` opens, or nothing when it needs parameters. */
export function plainPathOf(pattern: string): string | undefined {
  return pattern.includes(':') ? undefined : withoutRest(pattern)
}

/** A URL of the portal without its query and hash. */
export function pathOf(url: string): string {
  return url.replace(/[?#].*/s, '')
}

/** The path of a classic app's URL, whose route may come after a `#`: `/ledger/#/7` has `/ledger/7`. */
export function classicPathOf(url: string): string {
  return pathOf(url.replace(/^(\/[^/?#]+)\/?(?:\?[^#]*)?#!?(?=\/)/, '$1'))
}

/** The app that a page's path belongs to. */
export function appOfPath(path: string): string {
  return segmentsOf(path)[0] ?? ''
}

export function matchesPath(pattern: string, path: string): boolean {
  const wanted = segmentsOf(pattern)
  const given = segmentsOf(path)
  const takesRest = wanted.at(-1) === '*'
  if (takesRest) wanted.pop()
  if (takesRest ? given.length < wanted.length : given.length !== wanted.length) return false
  return wanted.every((segment, index) => {
    const actual = given[index] ?? ''
    return segment.startsWith(':') ? actual !== '' : segment === decode(actual)
  })
}

/** The most specific of the candidates that match `path`. Check the grant only afterwards. */
export function matchPath<T extends { path: string }>(
  candidates: Iterable<T>,
  path: string,
): T | undefined {
  let best: T | undefined
  for (const candidate of candidates) {
    if (!matchesPath(candidate.path, path)) continue
    if (!best || rankOf(candidate.path) < rankOf(best.path)) best = candidate
  }
  return best
}

/**
 * As `matchPath`, for a site or a classic app: a page also covers the routes below it that no other
 * lists. Their routers ignore case, so `/Pay` must not get past the page `/pay` to a wider one.
 */
export function matchCovering<T extends { path: string }>(
  candidates: readonly T[],
  path: string,
): T | undefined {
  const exact = candidates.map((page) => ({ page, path: page.path.toLowerCase() }))
  const below = exact.map(({ page, path }) => ({ page, path: `${withoutRest(path)}/*` }))
  return matchPath([...exact, ...below], path.replace(/%[45]\w/g, decode).toLowerCase())?.page
}

/** The start of `path` that `pattern` spells out. Such an app's URLs share a tab when they share this. */
export function coveredPart(pattern: string, path: string): string {
  const { length } = segmentsOf(withoutRest(pattern))
  return `/${segmentsOf(path).slice(0, length).map(decode).join('/')}`
}

/** The path under the pattern `to` that has the parameters, and the rest, which `path` has under `from`. */
export function carryPath(path: string, from: string, to: string): string {
  const [given, names] = [segmentsOf(path), segmentsOf(from)]
  const carried = segmentsOf(to).flatMap((segment) => {
    const at = /^[:*]/.test(segment) ? names.indexOf(segment) : undefined
    if (at === undefined) return segment
    return at < 0 ? [] : given.slice(at, segment === '*' ? undefined : at + 1)
  })
  return `/${carried.join('/')}`
}

/** What `path` has for each `:name` of `pattern`. */
export function parametersIn(path: string, pattern: string): Record<string, string> {
  const values = segmentsOf(path)
  return Object.fromEntries(
    segmentsOf(pattern).flatMap((segment, at) =>
      segment.startsWith(':') ? [[segment.slice(1), decode(values[at] ?? '')]] : [],
    ),
  )
}

function withoutRest(pattern: string): string {
  return pattern.replace(/\/\*$/, '')
}

/** Sorts as text: segment by segment, a literal before a parameter before `*`. */
function rankOf(pattern: string): string {
  return segmentsOf(pattern)
    .map((segment) => (segment === '*' ? 2 : segment.startsWith(':') ? 1 : 0))
    .join('')
}

/** Routers decode segments, so `/news/%6Eew` must count as `/news/new` here too. */
export function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
