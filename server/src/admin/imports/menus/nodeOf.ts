import { BLANK_SETTINGS, type AccessNode, type NodeSettings } from '@portico/shared/access'
import { NodeUpdate } from '../../../organisation/menus/schemas.ts'
import { message, type Message } from '../../../platform/i18n/message.ts'
import { isAllowedOrigin } from '../../../platform/settings/origins.ts'
import type { Log } from '../createLog.ts'
import type { MenuColumn } from './columns.ts'
import type { Entry } from './entriesOf.ts'
import type { pageFitter } from './pageFitter.ts'

export interface Fitting {
  app: string
  fitPage: ReturnType<typeof pageFitter>
  moved: Map<string, string>
  frameOrigins: readonly string[]
  log: Log<MenuColumn>
}

export type Draft = Omit<AccessNode, 'key'>

const RULES: [keyof NodeSettings, MenuColumn, Message][] = [
  ['title', 'title', message('menuImport.badTitle')],
  ['path', 'path', message('menuImport.badPath')],
  ['code', 'codes', message('menuImport.badCode')],
  ['url', 'path', message('menuImport.badUrl')],
  ['query', 'query', message('menuImport.badQuery')],
]

/** The node for an entry and its first code, held to the same rules as the menu form. */
export function nodeOf(entry: Entry, { app, fitPage, moved, frameOrigins, log }: Fitting): Draft {
  const { row, type, icon, enabled, hidden, keepAlive, codes } = entry
  const title = { [/\p{sc=Han}/u.test(entry.title) ? 'zh-CN' : 'en']: entry.title }
  const node: Draft = {
    ...BLANK_SETTINGS,
    type,
    title,
    icon,
    enabled,
    app: null,
    widget: null,
    dormant: false,
  }
  const [code = null] = codes.map((old) => moved.get(old) ?? old)
  const query = type === 'page' ? queryOf(entry.query) : {}

  if (type !== 'action') node.hidden = hidden
  if (type === 'action') Object.assign(node, { app, code: code ?? '' })
  else if (type === 'page') Object.assign(node, { app, code, keepAlive, query }, fitPage(entry))
  else if (code) log.warn(row, 'codes', message('menuImport.noCode'))
  if (type === 'link' || type === 'frame') node.url = entry.url ?? ''

  for (const [field, column, rule] of RULES) {
    if (!NodeUpdate.shape[field].safeParse(node[field]).success) log.error(row, column, rule)
  }
  if (!query) node.query = {}
  if (node.dormant) log.warn(row, 'path', message('menuImport.dormant'))
  if (
    type === 'frame' &&
    node.url &&
    URL.canParse(node.url) &&
    !isAllowedOrigin(frameOrigins, node.url)
  ) {
    const { origin } = new URL(node.url)
    log.warn(row, 'path', message('menuImport.frameBlank', { origin }))
  }
  return node
}

function queryOf(text: string): Record<string, string> | undefined {
  if (!text.startsWith('{')) {
    return text === '' || text.includes('=')
      ? Object.fromEntries(new URLSearchParams(text))
      : undefined
  }
  try {
    const pairs = Object.entries<unknown>(JSON.parse(text))
    if (pairs.some(([, value]) => typeof value === 'object')) return undefined
    return Object.fromEntries(pairs.map(([name, value]) => [name, String(value)]))
  } catch {
    return undefined
  }
}
