import { decode, matchesPath, matchPath, segmentsOf, shapeOf } from '../contract/paths.ts'
import type { AccessModel, AccessNode, ApiRule } from './model.ts'
import { indexOf } from './nodeTree.ts'
import { remembered } from './remembered.ts'
import { childrenBy } from './trees.ts'

export interface NodeRule extends ApiRule {
  node: string
  app: string
}

interface Held {
  nodes: { has(key: string): boolean }
}

/** Each app's rules. Those of disabled and dormant nodes count: they keep their calls closed. */
export function apiRulesOf({ nodes }: AccessModel): ReadonlyMap<string, NodeRule[]> {
  return rulesByApp(nodes)
}

const hasRules = ({ apiRules }: AccessNode): boolean => apiRules.length > 0

const rulesByApp = remembered((nodes: readonly AccessNode[]) => {
  const rules = (indexOf(nodes)(hasRules).get(true) ?? []).flatMap(({ key, app, apiRules }) =>
    app === null ? [] : apiRules.map((rule) => ({ ...rule, node: key, app })),
  )
  return childrenBy(rules, (rule) => rule.app)
})

/** Such as `GET /news/:id`. */
export function nameOfCall({ method, path }: ApiRule): string {
  return `${method} ${path}`
}

/** The rules that only dormant nodes have. Nobody can hold those, so their calls are closed to all. */
export function strandedRulesOf(
  nodes: readonly Pick<AccessNode, 'key' | 'app' | 'dormant' | 'apiRules'>[],
): NodeRule[] {
  const rulesOf = (isDormant: boolean): NodeRule[] =>
    nodes.flatMap(({ key, app, dormant, apiRules }) =>
      app && dormant === isDormant ? apiRules.map((rule) => ({ ...rule, node: key, app })) : [],
    )
  const idOf = ({ app, method, path }: NodeRule): string => `${app} ${method} ${shapeOf(path)}`
  const awake = new Set(rulesOf(false).map(idOf))
  return rulesOf(true).filter((rule) => !awake.has(idOf(rule)))
}

/** The calls of one app's stranded rules. */
export function closedCallsOf(nodes: readonly AccessNode[]): string[] {
  return [...new Set(strandedRulesOf(nodes).map(nameOfCall))]
}

/**
 * Whether one app's `rules` admit a call. As with pages, the most specific rule decides. Back ends
 * are more lenient than that, so the call must also pass in each way that one may read it.
 */
export function mayCall(
  rules: readonly NodeRule[],
  grants: Held,
  method: string,
  path: string,
): boolean {
  if (rules.length === 0) return true
  const wanted = method === 'HEAD' ? 'GET' : method
  const candidates = rules.filter((rule) => rule.method === wanted || rule.method === '*')
  const folded = candidates.map((rule) => ({ ...rule, path: rule.path.toLowerCase() }))
  const readings = withoutSuffixes(folded, fold(path))
  return admits(candidates, grants, path) && readings.every((read) => admits(folded, grants, read))
}

/** Whether a visitor may make a call. Where one of the app's `rules` is more specific, it decides. */
export function visitorMayCall(
  rules: readonly NodeRule[],
  listed: readonly ApiRule[],
  method: string,
  path: string,
): boolean {
  // No node has an empty key.
  const open = listed.map((call) => ({ ...call, node: '', app: '' }))
  return open.length > 0 && mayCall([...rules, ...open], { nodes: new Set(['']) }, method, path)
}

/** Whether any back end could take `path` for one of these patterns. */
export function isAmongCalls(patterns: readonly string[], path: string): boolean {
  const rules = patterns.map((path) => ({ method: '*', path, node: '', app: '' }) as const)
  const folded = rules.map((rule) => ({ ...rule, path: rule.path.toLowerCase() }))
  // Twice, as a proxy in front of it may decode the path too.
  const decoded = fold(fold(path))
    .replace(/\0.*/s, '')
    .replace(/[/\\]+/g, '/')
  const readings = withoutSuffixes(folded, fold(new URL(`http://host${decoded}`).pathname))
  return readings.some((read) => matchPath(folded, read))
}

function admits(rules: readonly NodeRule[], grants: Held, path: string): boolean {
  const best = matchPath(rules, path)
  if (!best) return false
  const alike = rules.filter((rule) => shapeOf(rule.path) === shapeOf(best.path))
  const named = alike.filter((rule) => rule.method !== '*')
  return (named.length > 0 ? named : alike).some((rule) => grants.nodes.has(rule.node))
}

/** Without case, the spaces around a segment, and what follows a `;` in one. */
function fold(path: string): string {
  const segments = path.replace(/;[^/]*/g, '').split('/')
  // By way of capitals, in which “ſ” is an “S”.
  return segments.map((segment) => decode(segment).trim().toUpperCase().toLowerCase()).join('/')
}

/** `path`, and each rule's call that it is with a suffix, as `/news/export.json` is `/news/export`. */
function withoutSuffixes(rules: readonly NodeRule[], path: string): string[] {
  const name = nameIn(path)
  if (!name.includes('.') || nameIn(matchPath(rules, path)?.path ?? '') === name) return [path]
  const folder = path.slice(0, path.lastIndexOf(name))
  const calls = rules.flatMap((rule) => {
    const stem = nameIn(rule.path)
    return name.startsWith(`${stem}.`) && matchesPath(rule.path, folder + stem) ? folder + stem : []
  })
  return [path, ...calls]
}

function nameIn(path: string): string {
  return segmentsOf(path).at(-1) ?? ''
}
