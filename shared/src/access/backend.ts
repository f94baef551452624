import { holdsCode } from '../contract/codes.ts'
import type { DeclaredPage, Manifest } from '../contract/manifest.ts'
import { appOfPath, carryPath, matchPath } from '../contract/paths.ts'
import type { Move } from '../contract/session.ts'
import type { LocalText } from '../i18n/text.ts'
import { compileAccess, type Access, type Grants } from './compileAccess.ts'
import { BLANK_SETTINGS, type AccessModel, type AccessNode } from './model.ts'
import { derive } from './nodeTree.ts'
import { pageAccessOf } from './pageAccess.ts'

/** A directory, a link, or a route of the old front end. */
export type BackendEntry = { title: LocalText; icon: string | null; hidden: boolean } & (
  | { children: BackendEntry[] }
  | { url: string }
  | { path: string; query: Record<string, string> }
)

/** What the company's back end says that one user has. */
export interface BackendAnswer {
  /** The app that shows its pages. */
  app: string
  roles: string[]
  codes: string[]
  menu: BackendEntry[]
}

type Page = DeclaredPage & { app: string }
type Draft = Pick<AccessNode, 'key' | 'type'> & Partial<AccessNode>

/** Before any node that an admin can place. */
const FIRST = -10_000_000

/**
 * One user's own model, in which the back end's menu stands before the portal's. Its nodes have no
 * code and no rule, and belong only to marked apps, so they give nothing else. No node of the portal
 * has a `:` in its key.
 */
export function withBackend({ model, disabledCodes }: Access, answer: BackendAnswer): Access {
  const releases = releasesOf(model)
  const pages = releases.flatMap(pagesOf)
  const listed = menuNodes(pages, answer)
  const drafts = [...listed, ...unlistedNodes(releases, listed, answer)]
  const given = { everyone: true, fromBackend: true } as const
  const blank = { ...BLANK_SETTINGS, app: null, widget: null, dormant: false, ...given }
  const marked = new Set<string | null>(model.apps.flatMap((app) => (app.backend ? app.name : [])))

  const access = compileAccess({
    ...model,
    nodes: derive(model.nodes, [
      ...model.nodes.map((node) => (marked.has(node.app) ? { ...node, dormant: true } : node)),
      ...drafts.map((draft, index) => ({ ...blank, order: FIRST + index, ...draft })),
    ]),
  })
  return Object.assign(access, { disabledCodes })
}

/** Where URLs lead for a user of these releases, between the old front end `old` and marked apps. */
export function movesOf({ model }: Access, old: string): Move[] {
  const releases = releasesOf(model).filter(({ name }) => name !== old)
  const notInUse = model.apps
    .filter(({ backend }) => backend)
    .flatMap((app) => [app.stagedManifest, app.retiredManifest, !app.enabled && app.manifest])
    .flatMap((release) => (release ? release.pages : []))
  const names = new Set(releases.map(({ name }) => name))
  const routes = model.nodes.flatMap(
    ({ app, path }) => (app === old && path?.slice(old.length + 1)) || [],
  )
  const backTo = (route: string, path = route): Move => ({ path, to: `/${old}${route}` })
  return [
    ...releases.flatMap((release) => movesOfRelease(release, old)),
    // A link from a colleague whom a rollout has reached, or a bookmark from before a rollback.
    ...notInUse.flatMap(({ path, replaces }) => (replaces ? backTo(replaces, path) : [])),
    // A bookmark of the old front end, where an app has the name of one of its directories.
    ...routes.flatMap((route) => (names.has(appOfPath(route)) ? backTo(route) : [])),
  ]
}

export function movesOfRelease({ name, pages }: Manifest, old: string): Move[] {
  if (pages.length === 0) return []
  return [
    ...pages.flatMap(({ path, replaces }) => [
      { path },
      ...(replaces ? [{ path: `/${old}${replaces}`, to: path }] : []),
    ]),
    // A moved page still links to the others by their old routes.
    { path: `/${name}` },
    { path: `/${name}/*`, to: `/${old}/*` },
  ]
}

/**
 * An entry that names a page of an unmarked app leads there for those whose roles in the portal give
 * it. For all others it stays the old front end's, so an app that nobody holds takes no page away.
 */
export function movesToHeld(access: Access, grants: Grants, old: string): Move[] {
  const nodes = [...grants.nodes.values()]
  const held = new Set(nodes.flatMap(({ app, fromBackend }) => (fromBackend ? [] : app)))
  // Most back ends have routes under this name, and never mean the console by them.
  held.delete('system')
  const portal = compileAccess(access.model, ({ app }) => held.has(app))

  return nodes.flatMap(({ app, path }) => {
    const to = path?.slice(old.length + 1) ?? ''
    if (app !== old || !held.has(appOfPath(to))) return []
    return pageAccessOf(portal, grants, to) === 'allowed' ? { path: `/${old}${to}`, to } : []
  })
}

function releasesOf({ apps }: AccessModel): Manifest[] {
  return apps.flatMap(({ backend, enabled, manifest }) => (backend && enabled && manifest) || [])
}

function pagesOf({ name: app, pages }: Manifest): Page[] {
  return pages.map((page) => ({ ...page, app }))
}

function pageNode({ app, key: page, keepAlive, bare }: Page, path: string) {
  return { type: 'page', app, page, path, keepAlive, bare } as const
}

/** As `matchPath`, for a whole menu: to try every page for every entry could take seconds. */
function matcherOf<T extends { path: string }>(candidates: T[]): (path: string) => T | undefined {
  const byPath = new Map(candidates.toReversed().map((candidate) => [candidate.path, candidate]))
  const patterns = candidates.filter(({ path }) => /[:*]/.test(path))
  return (path) => byPath.get(path) ?? matchPath(patterns, path)
}

function menuNodes(pages: Page[], { app: old, menu }: BackendAnswer): Draft[] {
  const replacing = matcherOf(
    pages.flatMap((page) => (page.replaces ? { page, path: page.replaces } : [])),
  )
  const othersAt = matcherOf(pages.filter(({ app }) => app !== old))
  const oldAt = matcherOf(pages.filter(({ app }) => app === old))
  const uses = new Map<string, number>()

  /** It follows the entry and not its app, so that a tab can follow a page that moves. */
  function keyFor(name: string): string {
    const use = (uses.get(name) ?? 0) + 1
    uses.set(name, use)
    return `menu:${use}:${name}`
  }

  function inOtherApp(route: string) {
    const moved = replacing(route)
    const page = moved?.page ?? othersAt(route)
    if (!page) return undefined
    if (route.includes(':')) return pageNode(page, page.path)
    return pageNode(page, moved ? carryPath(route, moved.path, page.path) : route)
  }

  function nodesOf(entry: BackendEntry, parent: string | null): Draft[] {
    const { title, icon, hidden } = entry
    const shown = { parent, title, icon, hidden }
    if ('url' in entry) return [{ ...shown, key: keyFor(entry.url), type: 'link', url: entry.url }]
    if ('children' in entry) {
      const key = keyFor(Object.values(title).join())
      const below = entry.children.flatMap((child) => nodesOf(child, key))
      return [{ ...shown, key, type: 'directory' }, ...below]
    }

    const oldPath = `/${old}${entry.path}`.replace(/\/$/, '')
    const oldPage = oldAt(oldPath)
    const places = [inOtherApp(entry.path), oldPage && pageNode(oldPage, oldPath)]
    // The old page stays, hidden, for a tab that had it open when it moved.
    return places
      .filter((place) => place !== undefined)
      .map((place, index) => ({
        ...shown,
        ...place,
        key: keyFor(entry.path),
        hidden: hidden || index > 0,
        query: entry.query,
      }))
  }

  return menu.flatMap((entry) => nodesOf(entry, null))
}

/** The routes that no menu lists, and the widgets. A page that is not held stays, to answer 403. */
function unlistedNodes(releases: Manifest[], listed: Draft[], answer: BackendAnswer): Draft[] {
  const codes = new Set(answer.codes)
  const listedApps = new Set(listed.map(({ app }) => app))
  const listedPaths = new Set(listed.map(({ path }) => path))
  const listedPages = new Map(listed.toReversed().map((node) => [`${node.app} ${node.page}`, node]))

  return releases.flatMap((release) => {
    const { name: app } = release
    const pages = new Map(pagesOf(release).map((page) => [page.key, page]))

    function isHeld({ key, path, hidden, code, parent = '', replaces }: Page): boolean {
      if (listedPages.has(`${app} ${key}`)) return true
      if (app === answer.app && path === `/${app}/*`) return true
      if (!hidden) return false
      if (code) return holdsCode(codes, code)
      const above = pages.get(parent)
      return above ? isHeld(above) : replaces !== undefined || listedApps.has(app)
    }

    const unlisted = [...pages.values()].filter(({ path }) => !listedPaths.has(path))
    return [
      ...unlisted.map((page): Draft => ({
        ...pageNode(page, page.path),
        key: `page:${app}:${page.key}`,
        parent: listedPages.get(`${app} ${page.parent}`)?.key ?? null,
        title: page.title,
        hidden: true,
        enabled: isHeld(page),
      })),
      ...release.widgets.map(({ key, title, code, slot }): Draft => ({
        key: `widget:${app}:${key}`,
        type: 'widget',
        app,
        widget: key,
        slot,
        title,
        enabled: code ? holdsCode(codes, code) : listedApps.has(app),
      })),
    ]
  })
}
