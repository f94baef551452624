import type { NodeType } from '@portico/shared/access'
import { iconOf } from '../../../organisation/menus/iconOf.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import type { Branch } from './arrangeRows.ts'
import { ADDRESS, type MenuColumn } from './columns.ts'
import { flagsOf, type Flags } from './flagsOf.ts'
import { TYPES } from './translateRows.ts'

const LAYOUT =
  /^(|#|(@\/|\/)?((basic)?layout(\/index)?|layouts\/(default\/index|routeview|\w*layout)|parentview|routerview|view\/routerholder)(\.vue)?)$/i
const FRAME = /^(innerlink|iframe(view)?)$/i
const MAX_TITLE = 100
const WITH_QUERY = /^([^?]*)\?([^/]*=.*)$/

/** A row as its own system means it, before it is fitted to an app. */
export interface Entry extends Omit<Flags, 'external' | 'hidesChildren'> {
  row: number
  type: NodeType
  title: string
  icon: string | null
  /** From the old system's root. */
  path: string
  routeName: string
  url: string | null
  query: string
  codes: string[]
  children: Entry[]
}

export function entriesOf(branches: Branch[], log: Log<MenuColumn>, base = ''): Entry[] {
  return branches.flatMap((branch) => {
    const { row, values } = branch
    const { name = '', link = '', component = '' } = values
    const { external, hidesChildren, ...flags } = flagsOf(branch, log)
    const own = values.path || values.route || ''
    const url = [values.frame, link, own, name].find((text) => ADDRESS.test(text ?? '')) ?? null
    const [, route = own || link, search = ''] = WITH_QUERY.exec(own || link) ?? []
    const path = url ? base : join(base, route)
    const children = entriesOf(branch.children, log, path)
    if (hidesChildren) for (const child of children) child.hidden = true

    if (isWrapper(branch, children)) {
      return children.map((child) => ({ ...child, hidden: child.hidden || flags.hidden }))
    }
    if (!values.title && !values.id && values.redirect && LAYOUT.test(component)) {
      log.warn(row, 'redirect', message('menuImport.redirect'))
      return children
    }
    if (link.startsWith('{{') || (external && component.startsWith('{{'))) {
      log.warn(row, 'component', message('menuImport.computedAddress'))
      return children
    }
    const icon = iconOf(values.icon)
    if (!icon && values.icon && values.icon !== '#')
      log.warn(row, 'icon', message('menuImport.noIcon'))
    const type = typeOf(branch, url, external, children, log)
    const entry: Entry = {
      ...flags,
      ...{ row, type, path, url, icon, children },
      title: values.title || name || standInTitle(branch, url ?? path, log),
      routeName: values.componentName || name,
      query: values.query || search,
      codes: codesIn(values.codes),
    }
    // A page's `auths` are its buttons, and none of them is needed to open it.
    const buttons = codesIn(values.actions)
    if (type === 'action') entry.codes.push(...buttons)
    else children.unshift(...buttons.map((code) => actionOf({ ...entry, title: code }, code)))
    return entry
  })
}

export function actionOf(entry: Entry, code: string): Entry {
  const title = entry.title.slice(0, MAX_TITLE)
  return { ...entry, type: 'action', title, url: null, codes: [code], children: [] }
}

function codesIn(text = ''): string[] {
  return [...new Set(text.split(/[\s,;，；]+/).filter(Boolean))]
}

/** Route trees put a top-level page inside a route that only supplies the layout. */
function isWrapper({ values }: Branch, children: Entry[]): boolean {
  const { title, name, type, path, component = '' } = values
  if (
    children.every((child) => child.type === 'action') ||
    type ||
    values.codes ||
    !LAYOUT.test(component)
  )
    return false
  const isLayout = component !== ''
  return (!title && (!name || isLayout)) || (isLayout && path === '/' && children.length === 1)
}

/** A router needs no titles, and one such as `/login` has none. In a list with ids, that is a fault. */
function standInTitle({ row, values }: Branch, path: string, log: Log<MenuColumn>): string {
  if (values.id || (values.path ?? values.route) === undefined) return ''
  log.warn(row, 'title', message('menuImport.untitled'))
  return path.slice(-MAX_TITLE) || '/'
}

function typeOf(
  { row, values }: Branch,
  url: string | null,
  external: boolean | undefined,
  children: Entry[],
  log: Log<MenuColumn>,
): NodeType {
  const { type = '', component = '' } = values
  const stated = TYPES.find((name) => name === type)
  if (type && !stated && type !== 'either') {
    log.error(row, 'type', message('menuImport.unclearType', { type }))
  }
  if (url && stated !== 'action' && stated !== 'link' && stated !== 'frame') {
    return external === false || values.frame || FRAME.test(component) ? 'frame' : 'link'
  }
  if (stated) return stated
  // A page may have hidden pages below it. A component with visible ones only frames them.
  const below = children.filter((child) => child.type !== 'action')
  if (!LAYOUT.test(component)) return below.every(({ hidden }) => hidden) ? 'page' : 'directory'
  if (below.length > 0) return 'directory'
  if (values.path || values.route || values.link) return component ? 'directory' : 'page'
  return values.codes || values.actions ? 'action' : 'directory'
}

function join(base: string, path: string): string {
  if (path === '#') return base
  return `${path.startsWith('/') ? '' : base}/${path}`.replace(/\/+/g, '/').replace(/\/$/, '')
}

export function everyEntry(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...everyEntry(entry.children)])
}
