import type { AppFormat } from '../contract/manifest.ts'
import {
  appOfPath,
  classicPathOf,
  decode,
  matchCovering,
  matchesPath,
  matchPath,
  pathOf,
  segmentsOf,
} from '../contract/paths.ts'
import type { PageAccess } from '../contract/session.ts'
import type { Access, Grants } from './compileAccess.ts'
import type { AccessNode } from './model.ts'
import { byKey, type Index } from './nodeTree.ts'

type Page = AccessNode & { app: string; path: string }

/** Disabled pages count, so that their URLs do not fall through to a wider pattern. */
const isPage = (node: AccessNode): node is Page => node.type === 'page' && !node.dormant

const byApp: Index<string | false> = (node) => isPage(node) && node.app
const byStart: Index<string | false> = (node) =>
  isPage(node) && node.path.replace(/\/[:*].*/, '').toLowerCase()

/** As many as the longest pattern can have. */
const MAX_SEGMENTS = 250

function pagesOf(access: Access, app: string): Page[] {
  return access.nodesBy(byApp, app).filter(isPage)
}

/** The pages whose pattern spells out a start of `path`, in any case. No other can match it. */
function pagesNear(access: Access, path: string): Page[] {
  let start = ''
  const starts = segmentsOf(path)
    .slice(0, MAX_SEGMENTS)
    .map((segment) => (start += `/${decode(segment).toLowerCase()}`))
  return ['', ...starts].flatMap((one) => access.nodesBy(byStart, one)).filter(isPage)
}

/** Matches `url` against all pages, most specific first, and only then checks the grant. */
export function pageAccessOf(access: Access, grants: Grants, url: string): PageAccess {
  const isClassic = formatOf(access, appOfPath(pathOf(url))) === 'classic'
  const nodes = nodesAt(access, isClassic ? classicPathOf(url) : pathOf(url))
  if (nodes.length === 0) return 'unknown'
  return nodes.some((node) => grants.nodes.has(node.key)) ? 'allowed' : 'forbidden'
}

export function nodesAt(access: Access, path: string): AccessNode[] {
  if (matchesPath('/_/frame/:key', path)) {
    return access.nodesBy(byKey, path.split('/')[3]).filter(({ type }) => type === 'frame')
  }
  const page = (formatOf(access, appOfPath(path)) === 'module' ? matchPath : matchCovering)(
    pagesNear(access, path),
    path,
  )
  if (page) return [page]
  // An app's own URL opens whichever of its pages the user holds.
  return matchesPath('/:app', path) ? pagesOf(access, appOfPath(path)) : []
}

export function formatOf({ model }: Access, app: string): AppFormat {
  return model.apps.find(({ name }) => name === app)?.format ?? 'module'
}

/** The patterns of the pages that are not held, in apps that are. */
export function closedPathsOf(access: Access, grants: Grants): string[] {
  return [...grants.apps]
    .flatMap((app) => pagesOf(access, app))
    .filter((page) => !grants.nodes.has(page.key))
    .map((page) => page.path)
}
