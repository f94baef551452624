import { movesOfRelease } from '@portico/shared/access'
import {
  appOfPath,
  carryPath,
  matchPath,
  type Manifest,
  type Session,
  type SessionBackend,
} from '@portico/shared/contract'
import { allOf, appsWith, without, withPages } from './sessionParts.ts'

/**
 * A back-end user's session, as if the local app were marked and live. Its pages take the entries of
 * their real menu, and their codes stay the back end's.
 */
export function swapMarkedApp(session: Session, backend: SessionBackend, local: Manifest): Session {
  const { name } = local
  const pages = new Map(local.pages.map((page) => [page.key, page]))
  const menus = without(
    session.menus,
    (node) => node.type === 'page' && node.app === name && !pages.has(node.page),
  )
  const nodes = allOf(menus).filter((node) => node.type === 'page')
  const isShown = (key: string) => nodes.some(({ app, page }) => app === name && page === key)
  const replacing = local.pages.flatMap((page) =>
    page.replaces && !isShown(page.key) ? { page, path: `/${backend.app}${page.replaces}` } : [],
  )

  for (const node of nodes) {
    const moved = matchPath(replacing, node.path)
    const page = node.app === name ? pages.get(node.page) : moved?.page
    if (!page) continue
    const { key, path, keepAlive, bare } = page
    const isPlain = !node.path.includes(':')
    const carried = isPlain && moved ? carryPath(node.path, moved.path, path) : path
    // One page may serve several entries, each with parameters of its own.
    const stays = !moved && matchPath([page], node.path)
    Object.assign(node, {
      app: name,
      page: key,
      path: stays ? node.path : carried,
      keepAlive,
      bare,
    })
  }

  // No entry leads to a new page yet. One that replaces an entry which the user lacks stays closed.
  const added = local.pages.filter(
    ({ key, hidden, replaces }) => !isShown(key) && (hidden || !replaces),
  )
  const others = backend.moves.filter(
    ({ path, to = '' }) => ![path, to].map(appOfPath).includes(name),
  )
  return {
    ...session,
    apps: appsWith(session, local),
    menus: withPages(menus, local, added),
    widgets: [
      ...session.widgets.filter(({ app }) => app !== name),
      ...local.widgets.map(({ key, title, slot }) => ({
        key: `${name}.${key}`,
        title,
        app: name,
        widget: key,
        slot,
      })),
    ],
    closedPaths: session.closedPaths.filter((path) => appOfPath(path) !== name),
    backend: { ...backend, moves: [...others, ...movesOfRelease(local, backend.app)] },
  }
}
