import type { MenuNode } from '../contract/session.ts'
import { textIn } from '../i18n/text.ts'
import type { Access, Grants } from './compileAccess.ts'
import type { AccessNode } from './model.ts'
import { formatOf } from './pageAccess.ts'

/** The held nodes as a tree. One whose parent page is not held hangs from the next ancestor. */
export function menuTreeOf(access: Access, grants: Grants): MenuNode[] {
  const branches = grants.admin ? access.children : access.branchesTo(grants.nodes.keys())
  const below = (parent: string | null): MenuNode[] => (branches.get(parent) ?? []).flatMap(build)

  function build(node: AccessNode): MenuNode[] {
    const { key, type, title, icon, hidden, pinned, app, page, path, url } = node
    const children = below(key)
    const base = { key, title, icon, hidden, children }
    if (type === 'directory') {
      if (children.length === 0) return []
      const [only] = children
      if (only && isMereWrapper(node, only)) {
        return [{ ...only, icon: only.icon ?? icon, hidden: hidden || only.hidden }]
      }
      const opens = node.opens !== null && grants.nodes.has(node.opens) ? node.opens : null
      return [{ ...base, type, opens, hidden: hidden || children.every((child) => child.hidden) }]
    }
    if (!grants.nodes.has(key)) return children
    if (type === 'link' && url) return [{ ...base, type, url }]
    if (type === 'frame' && url) return [{ ...base, type, url, pinned }]
    if (type === 'page' && app && page && path) {
      const { query, bare } = node
      const format = formatOf(access, app)
      // To start a site again takes as long as to load a whole page. A classic app decides for
      // itself which of its pages it keeps.
      const keepAlive =
        node.keepAlive || format === 'site' || (format === 'classic' && path !== `/${app}/*`)
      return [{ ...base, type, app, page, path, query, keepAlive, pinned, bare }]
    }
    return children
  }

  /** An app with one page, as a classic app is at first, would otherwise show as Ledger › Ledger. */
  function isMereWrapper({ key, title }: AccessNode, child: MenuNode): boolean {
    const tags = Object.keys({ ...title, ...child.title })
    const repeats = tags.every((tag) => textIn(title, tag) === textIn(child.title, tag))
    const siblings = access.children.get(key) ?? []
    return repeats && child.type === 'page' && siblings.every((other) => other.key === child.key)
  }

  return below(null)
}
