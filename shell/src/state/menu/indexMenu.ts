import {
  appOfPath,
  classicPathOf,
  coveredPart,
  matchCovering,
  matchPath,
  pathOf,
  plainPathOf,
  type AppFormat,
  type FrameNode,
  type MenuNode,
  type PageNode,
  type Session,
  type SessionApp,
} from '@portico/shared/contract'
import { HOME } from '../paths.ts'

/** A node that opens in a tab. */
export type Destination = PageNode | FrameNode

export interface MenuIndex {
  /** Every node that shows in the menu, in its order. */
  visible: MenuNode[]
  /** The path that stands for `url` in the menu and among the tabs. */
  pathIn(url: string): string
  /** What `path` shows, if the user may open it. */
  locate(path: string): Destination | undefined
  /** What the paths that share a tab have in common. */
  tabKeyOf(path: string): string
  formatAt(path: string): AppFormat
  /** A node and its ancestors, from the top. */
  trailOf(node: MenuNode): MenuNode[]
  /** The portal's URL that a node opens. Links and pages that need parameters have none. */
  urlOf(node: MenuNode): string | undefined
  pagesOf(app: string): PageNode[]
  firstUrlOfApp(app: string): string | undefined
  pinnedUrls: string[]
  landingUrl: string
}

const FRAMES = '/_/frame/'

type Menus = Pick<Session, 'menus' | 'closedPaths' | 'landing'> & {
  apps?: Pick<SessionApp, 'name' | 'format'>[]
}

export function indexMenu({ menus, closedPaths, landing, apps = [] }: Menus): MenuIndex {
  const nodes = new Map<string, MenuNode>()
  const parents = new Map<MenuNode, MenuNode | undefined>()
  const visible = new Set<MenuNode>()

  function visit(node: MenuNode, parent?: MenuNode): void {
    nodes.set(node.key, node)
    parents.set(node, parent)
    if (!node.hidden && (!parent || visible.has(parent))) visible.add(node)
    for (const child of node.children) visit(child, node)
  }
  for (const node of menus) visit(node)

  const all = [...nodes.values()]
  const pages = Map.groupBy(
    all.filter((node) => node.type === 'page'),
    ({ app }) => app,
  )
  const closed = Map.groupBy(closedPaths, appOfPath)
  const pagesOf = (app: string): PageNode[] => pages.get(app) ?? []
  const formats = new Map(apps.map(({ name, format }) => [name, format]))
  const formatAt = (path: string): AppFormat => formats.get(appOfPath(path)) ?? 'module'

  function locate(path: string): Destination | undefined {
    if (path.startsWith(FRAMES)) {
      const node = nodes.get(path.slice(FRAMES.length))
      return node?.type === 'frame' ? node : undefined
    }
    const app = appOfPath(path)
    const closedPages = (closed.get(app) ?? []).map((pattern) => ({ path: pattern }))
    const match = formatAt(path) === 'module' ? matchPath : matchCovering
    const best = match<PageNode | { path: string }>([...pagesOf(app), ...closedPages], path)
    return best && 'type' in best ? best : undefined
  }

  /** A classic app or a site has one tab for each page, and what is below it. */
  function tabKeyOf(path: string): string {
    const node = locate(path)
    if (node?.type !== 'page') return path
    const covered = coveredPart(node.path, path)
    if (formatAt(path) !== 'module') return covered
    return node.path.endsWith('*') ? `${covered}/*` : path
  }

  function trailOf(node: MenuNode): MenuNode[] {
    const parent = parents.get(node)
    return parent ? [...trailOf(parent), node] : [node]
  }

  function urlOf(node: MenuNode | undefined): string | undefined {
    if (node?.type === 'frame') return FRAMES + node.key
    if (node?.type === 'page') return urlOfPage(node)
    if (node?.type !== 'directory') return undefined
    const named = nodes.get(node.opens ?? '')
    return (named?.type === 'directory' ? undefined : urlOf(named)) ?? firstUrlOf(node.children)
  }

  /** A hidden page is the last resort. */
  function firstUrlOf(candidates: MenuNode[]): string | undefined {
    for (const node of candidates.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))) {
      const url = urlOf(node)
      if (url) return url
    }
    return undefined
  }

  return {
    visible: [...visible],
    pathIn: (url) => (formatAt(pathOf(url)) === 'classic' ? classicPathOf : pathOf)(url),
    locate,
    tabKeyOf,
    formatAt,
    trailOf,
    urlOf,
    pagesOf,
    firstUrlOfApp: (app) => firstUrlOf(pagesOf(app)),
    pinnedUrls: all.flatMap((node) => ('pinned' in node && node.pinned && urlOf(node)) || []),
    landingUrl: urlOf(nodes.get(landing ?? '')) ?? HOME,
  }
}

function urlOfPage({ path, query }: PageNode): string | undefined {
  const plainPath = plainPathOf(path)
  const search = new URLSearchParams(query).toString()
  return plainPath && search ? `${plainPath}?${search}` : plainPath
}
