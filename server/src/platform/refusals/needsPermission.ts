import type { AccessNode } from '@portico/shared/access'
import { listed, message, type Message, type Phrase } from '../i18n/message.ts'

/** Says that one of `codes` is needed, with the titles under which a role's form lists them. */
export function needsPermission(nodes: readonly AccessNode[], codes: readonly string[]): Message {
  function named(code: string): Phrase {
    const node = nodes.find((one) => one.code === code)
    if (!node) return code
    const own = { title: node.title }
    const page = node.type === 'action' && nodes.find(({ key }) => key === node.parent)
    const name = page
      ? message('phrases.within', { page: { title: page.title }, action: own })
      : own
    return message('phrases.known', { key: code, name })
  }
  return message('access.needs', { codes: listed(codes.map(named), 'or') })
}
