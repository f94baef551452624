import { byCode, byKey, type Access, type AccessNode } from '@portico/shared/access'
import { message, type Phrase } from '../../platform/i18n/message.ts'

/** A key or a code, with the name by which its reader knows it, if it has one. */
export function withName(key: string, name: Phrase | undefined): Phrase {
  return name ? message('phrases.known', { key, name }) : key
}

export function namedCode(access: Access, code: string): Phrase {
  return withName(code, titleOf(access, access.nodesBy(byCode, code)[0]))
}

export function namedNode(access: Access, key: string): Phrase {
  return withName(key, titleOf(access, access.nodesBy(byKey, key)[0]))
}

/** As a role's form lists a node: an action goes with its page. */
function titleOf(access: Access, node: AccessNode | undefined): Phrase | undefined {
  if (!node) return undefined
  const own = { title: node.title }
  const [page] = node.type === 'action' && node.parent ? access.nodesBy(byKey, node.parent) : []
  return page ? message('phrases.within', { page: { title: page.title }, action: own }) : own
}
