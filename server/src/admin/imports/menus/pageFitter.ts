import { matchPath, shapeOf, type Manifest } from '@portico/shared/contract'
import type { Entry } from './entriesOf.ts'

/** The only page of a site or a classic app, so that a menu imported earlier wakes with its first release. */
const CLASSIC_PAGE = 'main'
const NO_PAGE = 'unassigned'

interface FittedPage {
  path: string
  page: string
  dormant: boolean
}

/** Returns a function that puts a page under the app's URL, and finds the app's page for it. */
export function pageFitter({ name, pages }: Manifest, all: Entry[]): (entry: Entry) => FittedPage {
  const base = `/${name}`
  const isInside = all.every(
    ({ type, path }) => type !== 'page' || `${path}/`.startsWith(`${base}/`),
  )
  const catchAlls = pages.filter(({ path }) => path.endsWith('*'))

  return (entry) => {
    const path = (isInside ? '' : base) + patternOf(entry.path)
    const page =
      pages.find((declared) => shapeOf(declared.path) === shapeOf(path)) ??
      pages.find(({ key }) => key.toLowerCase() === entry.routeName.toLowerCase()) ??
      matchPath(catchAlls, path)
    return { path, page: page?.key ?? (pages.length > 0 ? NO_PAGE : CLASSIC_PAGE), dormant: !page }
  }
}

/** The portal's patterns have neither vue-router's expressions nor its optional parameters. */
function patternOf(path: string): string {
  return path.replace(/:\w+\(\.\*\)\*?$/, '*').replace(/(:\w+)(\([^/]*\))?\??/g, '$1')
}
