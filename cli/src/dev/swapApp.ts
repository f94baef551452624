import {
  shapeOf,
  type DeclaredPage,
  type Manifest,
  type MenuNode,
  type Session,
} from '@portico/shared/contract'
import { codesIn } from './codesIn.ts'

/**
 * A session with the local app in place of the portal's. What the user's `published` release also
 * declares follows their real grants. The rest cannot have been granted yet, so they hold it here.
 */
export function swapApp(session: Session, local: Manifest, published?: Manifest): Session {
  const { name, version, entry, title, description = {}, icon = null } = local
  const isPublished = ({ key, path, code }: DeclaredPage): boolean =>
    !!published?.pages.some((page) => page.key === key && page.path === path && page.code === code)
  const newPages = local.pages.filter((page) => !isPublished(page))
  const oldPages = local.pages.filter(isPublished).map(({ key }) => key)
  const oldCodes = published ? codesIn(published) : []
  const newCodes = codesIn(local).filter((code) => !oldCodes.includes(code))
  const { props = {}, isolation } = session.apps.find((app) => app.name === name) ?? {}

  const widgets = local.widgets.flatMap(({ key, title }) =>
    published?.widgets.some((widget) => widget.key === key)
      ? session.widgets.filter(({ app, widget }) => app === name && widget === key)
      : [{ key: `${name}.${key}`, title, app: name, widget: key }],
  )
  const menus = without(
    session.menus,
    (node) => node.type === 'page' && node.app === name && !oldPages.includes(node.page),
  )

  return {
    ...session,
    apps: [
      ...session.apps.filter((app) => app.name !== name),
      { name, version, entry, title, description, icon, props, isolation, format: 'module' },
    ],
    permissions: [...new Set([...session.permissions, ...newCodes])],
    menus: withPages(menus, local, newPages),
    widgets: [...session.widgets.filter(({ app }) => app !== name), ...widgets],
    closedPaths: session.closedPaths.filter((closed) =>
      newPages.every(({ path }) => shapeOf(path) !== shapeOf(closed)),
    ),
  }
}

function without(nodes: MenuNode[], isGone: (node: MenuNode) => boolean): MenuNode[] {
  return nodes.flatMap((node) => {
    const children = without(node.children, isGone)
    const isEmpty = node.type === 'directory' && children.length === 0
    return isGone(node) || isEmpty ? children : [{ ...node, children }]
  })
}

/** Adds pages where the manifest puts them, under the keys that publishing would give them. */
function withPages(menus: MenuNode[], manifest: Manifest, pages: DeclaredPage[]): MenuNode[] {
  const { name: app } = manifest
  const all = (nodes: MenuNode[]): MenuNode[] =>
    nodes.flatMap((node) => [node, ...all(node.children)])
  const byKey = new Map(all(menus).map((node) => [node.key, node]))

  /** The children of a declared node, or of the app's own directory. Adds what the menu lacks. */
  function place(declared: string | undefined): MenuNode[] {
    const key = declared ? `${app}.${declared}` : app
    const known = byKey.get(key)
    if (known) return known.children

    const page = manifest.pages.find((page) => page.key === declared)
    if (page && !pages.includes(page)) return place(page.parent)
    const entry = page ?? manifest.directories.find((directory) => directory.key === declared)
    const { title, icon = null } = entry ?? manifest
    const base = { key, title, icon, hidden: page?.hidden ?? false, children: [] }
    const node: MenuNode = page
      ? { ...base, type: 'page', app, ...settingsOf(page) }
      : { ...base, type: 'directory', opens: null }
    byKey.set(key, node)
    const siblings = declared ? place(entry?.parent) : menus
    siblings.push(node)
    return node.children
  }

  for (const { key } of pages.toSorted((a, b) => a.order - b.order)) place(key)
  return menus
}

function settingsOf({ key, path, keepAlive, bare }: DeclaredPage) {
  return { page: key, path, keepAlive, bare, query: {}, pinned: false }
}
