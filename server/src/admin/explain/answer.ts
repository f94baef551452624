import { explainCode, explainNodes, nodesAt } from '@portico/shared/access'
import { matchPath, pathOf } from '@portico/shared/contract'
import type { Access, AccessNode } from '@portico/shared/access'
import type { Actor } from '../../access/actors/admit.ts'
import { closedPagesOf } from './closedPages.ts'
import { isOnNode } from './knownCodes.ts'
import type { Explanation, Question } from './schemas.ts'

/** The shell's own pages, which no node stands for. */
const BUILT_IN = new Map<string, Explanation['builtIn']>([
  ['/', 'home'],
  ['/_/profile', 'profile'],
  ['/login', 'signIn'],
])

export function answer(subject: Actor, { code, path, node }: Question): Explanation {
  const { user, access, grants, snapshot } = subject
  const builtIn = path && BUILT_IN.get(pathOf(path))
  if (builtIn) {
    const obstacles: Explanation['obstacles'] = user.enabled ? [] : [{ kind: 'userDisabled' }]
    return { ...explainNodes(access, user, []), allowed: user.enabled, obstacles, builtIn }
  }

  const nodes = (
    path
      ? nodesFor(access, path)
      : access.model.nodes.filter((one) => (code ? one.code === code : one.key === node))
  ).filter(({ type }) => type !== 'directory')
  const explanation =
    code && isOnNode(snapshot, code)
      ? explainCode(access, user, code)
      : explainNodes(access, user, nodes)
  const closedPages = closedPagesOf(snapshot, nodes, (key) => grants.nodes.has(key))
  return explanation.allowed && closedPages.length > 0
    ? { ...explanation, closedPages }
    : explanation
}

/** Where the portal knows no page, a dormant one tells why an old bookmark stopped working. */
function nodesFor(access: Access, url: string): AccessNode[] {
  const path = url.replace(/[?#].*/s, '')
  const nodes = nodesAt(access, path)
  if (nodes.length > 0) return nodes
  const pages = access.model.nodes.filter((n): n is AccessNode & { path: string } => !!n.path)
  const dormant = matchPath(pages, path)
  return dormant ? [dormant] : []
}
