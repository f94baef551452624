import { explainCode, explainNodes, nodesAt } from '@portico/shared/access'
import { isCode, matchPath } from '@portico/shared/contract'
import type { Access, AccessNode, Explanation } from '@portico/shared/access'
import type { Actor } from '../../access/actors/admit.ts'
import type { Question } from './schemas.ts'

export function answer({ user, access }: Actor, { code, path, node }: Question): Explanation {
  // A code in the back end's own spelling is unknown here, to an admin too.
  if (code) return isCode(code) ? explainCode(access, user, code) : explainNodes(access, user, [])
  const nodes = path ? nodesFor(access, path) : access.model.nodes.filter((n) => n.key === node)
  return explainNodes(
    access,
    user,
    nodes.filter(({ type }) => type !== 'directory'),
  )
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
