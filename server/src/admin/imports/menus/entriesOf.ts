import type { NodeType } from '@portico/shared/access'
import { iconOf } from '../../../organisation/menus/iconOf.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import words from '../words.json' with { type: 'json' }
import type { Branch } from './arrangeRows.ts'
import type { MenuColumn } from './columns.ts'
import { flagsOf, type Flags } from './flagsOf.ts'

const TYPES = ['directory', 'page', 'action', 'link', 'frame'] as const
const LAYOUT = /^(|#|(basic)?layout|parentview|routerview)$/i
const FRAME = /^(innerlink|iframe(view)?)$/i
const MAX_TITLE = 100
const ADDRESS = /^https?:\/\//i

/** A row as its own system means it, before it is fitted to an app. */
export interface Entry extends Omit<Flags, 'external'> {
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
    const { name = '', query = '', codes = '', path: own = '' } = values
    const { external, ...flags } = flagsOf(branch, log)
    const url = [values.frame, values.link, own].find((text) => ADDRESS.test(text ?? '')) ?? null
    const path = url ? base : join(base, own || (values.link ?? ''))
    const children = entriesOf(branch.children, log, path)

    if (isWrapper(branch, children)) {
      return children.map((child) => ({ ...child, hidden: child.hidden || flags.hidden }))
    }
    if (!values.title && values.redirect && !values.component) {
      log.warn(row, 'redirect', message('menuImport.redirect'))
      return []
    }
    const icon = iconOf(values.icon)
    if (!icon && values.icon && values.icon !== '#')
      log.warn(row, 'icon', message('menuImport.noIcon'))
    return {
      ...flags,
      ...{ row, path, url, query, icon, children },
      type: typeOf(branch, url, external, children, log),
      title: values.title || name || standInTitle(branch, url ?? path, log),
      routeName: name,
      codes: [...new Set(codes.split(/[\s,;，；]+/).filter(Boolean))],
    }
  })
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
  if (values.id || values.path === undefined) return ''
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
  const stated = TYPES.find((name) => words[name].includes(type.toLowerCase()))
  if (type && !stated) {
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
  if (values.path || values.link) return component ? 'directory' : 'page'
  return values.codes ? 'action' : 'directory'
}

function join(base: string, path: string): string {
  if (path === '#') return base
  return `${path.startsWith('/') ? '' : base}/${path}`.replace(/\/+/g, '/').replace(/\/$/, '')
}

export function everyEntry(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...everyEntry(entry.children)])
}
