import type { Grants } from './compileAccess.ts'
import type { AccessModel, ApiRule } from './model.ts'
import { matchPath, shapeOf } from './paths.ts'
import { childrenBy } from './trees.ts'

export interface NodeRule extends ApiRule {
  node: string
  app: string
}

/** Each app's rules. Those of disabled and dormant nodes count: they keep their calls closed. */
export function apiRulesOf({ nodes }: AccessModel): Map<string, NodeRule[]> {
  const rules = nodes.flatMap(({ key, app, apiRules }) =>
    app === null ? [] : apiRules.map((rule) => ({ ...rule, node: key, app })),
  )
  return childrenBy(rules, (rule) => rule.app)
}

/**
 * Whether one app's `rules` admit a call. As with pages, the most specific rule decides.
 * Some back ends ignore case or what follows a `;`, so the call must pass read that way too.
 */
export function mayCall(
  rules: readonly NodeRule[],
  grants: Grants,
  method: string,
  path: string,
): boolean {
  if (rules.length === 0) return true
  const wanted = method === 'HEAD' ? 'GET' : method
  const candidates = rules.filter((rule) => rule.method === wanted || rule.method === '*')
  const folded = candidates.map((rule) => ({ ...rule, path: rule.path.toLowerCase() }))
  return admits(candidates, grants, path) && admits(folded, grants, fold(path))
}

function admits(rules: readonly NodeRule[], grants: Grants, path: string): boolean {
  const best = matchPath(rules, path)
  if (!best) return false
  const alike = rules.filter((rule) => shapeOf(rule.path) === shapeOf(best.path))
  const named = alike.filter((rule) => rule.method !== '*')
  return (named.length > 0 ? named : alike).some((rule) => grants.nodes.has(rule.node))
}

function fold(path: string): string {
  return path
    .replace(/%([46][1-9a-f]|[57][0-9a])/gi, (letter) => decodeURIComponent(letter))
    .replace(/;[^/]*/g, '')
    .toLowerCase()
}
