import type {
  DeclaredPage,
  Manifest,
  MenuNode,
  Session,
  SessionApp,
} from '@portico/shared/contract'

/** The app in development, with the props that it is to have in place of the portal's. */
export type LocalApp = Manifest & { props?: SessionApp['props'] | undefined }

export function appsWith({ apps }: Session, local: LocalApp): SessionApp[] {
  const { name, version, entry, title, description = {}, icon = null } = local
  const published = apps.find((app) => app.name === name)
  const given = {
    props: local.props ?? published?.props ?? {},
    backend: published?.backend ?? (local.backend || undefined),
    isolation: published?.isolation,
    apiTimeout: published?.apiTimeout,
  }
  return [
    ...apps.filter((app) => app !== published),
    { name, version, entry, title, description, icon, format: 'module', ...given },
  ]
}

export function allOf(nodes: MenuNode[]): MenuNode[] {
  return nodes.flatMap((node) => [node, ...allOf(node.children)])
}

export function without(nodes: MenuNode[], isGone: (node: MenuNode) => boolean): MenuNode[] {
  return nodes.flatMap((node) => {
    const children = without(node.children, isGone)
    const isEmpty = node.type === 'directory' && children.length === 0
    return isGone(node) || isEmpty ? children : [{ ...node, children }]
  })
}

/** Adds pages where the manifest puts them, under the keys that publishing would give them. */
export function withPages(
  menus: MenuNode[],
  manifest: Manifest,
  pages: DeclaredPage[],
): MenuNode[] {
  const { name: app } = manifest
  const byKey = new Map(allOf(menus).map((node) => [node.key, node]))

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
