import { listed, message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import { cleanCell } from '../../../platform/sheets/cells.ts'
import { columnFinder } from '../../../platform/sheets/Columns.ts'
import { tooManyRows } from '../../../platform/sheets/readTable.ts'
import { MAX_LEVELS, MAX_MENU_ROWS, MENU_COLUMNS } from './columns.ts'
import type { MenuColumn, MenuRow, MenuTable } from './columns.ts'

const ENVELOPES = [
  'data',
  'rows',
  'list',
  'items',
  'records',
  'RECORDS',
  'result',
  'routes',
  'menus',
  'menu',
  'content',
  'sys_menu',
]

/** Where a reply keeps its user's codes, with nothing to say which page each belongs to. */
const LOOSE_CODES = ['permissions', 'codeList', 'auth']

type Json = Record<string, unknown>

const columnOf = columnFinder<MenuColumn>(MENU_COLUMNS)

/** The entries of a JSON file as rows. A row is an entry's place in the file. */
export function jsonTable(text: string): MenuTable {
  const { list, around } = listIn(parseJson(text))
  const rows: MenuRow[] = []
  const headings: MenuTable['headings'] = {}
  const names = new Set<string>()

  function visit(entry: unknown, inside: number | undefined, depth: number): void {
    const row = rows.length + 1
    if (row > MAX_MENU_ROWS) throw tooManyRows(MAX_MENU_ROWS)
    if (!isObject(entry) || depth > MAX_LEVELS) {
      throw new Refusal(400, message('menuImport.badEntry', { row, max: MAX_LEVELS }))
    }
    const { children, routes, meta, ...own } = entry
    const values: MenuRow['values'] = {}
    for (const [name, value] of Object.entries({ ...own, ...(isObject(meta) && meta) })) {
      const key = columnOf(name)
      if (!key) names.add(name.slice(0, 100))
      else [headings[key], values[key]] = [name, values[key] || cleanCell(textOf(value, key))]
    }
    rows.push({ row, values, inside })
    for (const child of [children ?? routes ?? []].flat()) visit(child, row, depth + 1)
  }

  for (const entry of list) visit(entry, undefined, 1)
  const hasLooseCodes = LOOSE_CODES.some((key) => isList(around[key]))
  return { rows, headings, ignored: [...names].slice(0, 100), hasLooseCodes }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, keepLongIds)
  } catch (error) {
    const cause = error instanceof Error ? error.message : ''
    throw new Refusal(400, message('menuImport.notJson', { cause }))
  }
}

/** As numbers, two ids of 19 digits can round to the same one. */
function keepLongIds(_key: string, value: unknown, context?: { source?: string }): unknown {
  return typeof value === 'number' && value > Number.MAX_SAFE_INTEGER ? context?.source : value
}

function listIn(json: unknown, around: Json = {}, depth = 0): { list: unknown[]; around: Json } {
  if (isList(json) && !isDump(json)) return { list: json, around }
  const lists = isList(json) ? tablesOf(json) : json
  if (isObject(lists) && depth < MAX_LEVELS) {
    if (Array.isArray(lists['children'])) return { list: [lists], around }
    const envelope = ENVELOPES.find((key) => lists[key] && typeof lists[key] === 'object')
    // A database tool names the list after its table or its query.
    const keys = envelope ? [envelope] : Object.keys(lists).filter((key) => isList(lists[key]))
    if (keys.length > 1) {
      const names = keys.slice(0, 5).map((key) => key.slice(0, 100))
      throw new Refusal(400, message('menuImport.manyLists', { names: listed(names, 'comma') }))
    }
    if (keys[0] !== undefined) return listIn(lists[keys[0]], lists, depth + 1)
  }
  throw new Refusal(400, message('menuImport.noMenus'))
}

/** phpMyAdmin writes a list of its own: a header, the database, and then each table. */
function isDump([first]: unknown[]): boolean {
  return isObject(first) && first['type'] === 'header' && 'version' in first
}

function tablesOf(dump: unknown[]): Json {
  const tables = dump.filter(isObject).filter(({ data }) => data)
  return Object.fromEntries(tables.map(({ name, data }) => [textOf(name), data]))
}

/** Only one level of a list or an object means anything, as in `perms` and `query`. */
function textOf(value: unknown, key?: MenuColumn): string {
  const flat = (part: unknown): string =>
    typeof part === 'object' || part === undefined ? '' : String(part)
  if (Array.isArray(value)) return value.map(flat).join()
  if (!isObject(value)) return flat(value)
  if (value['type'] === 'Buffer' && Array.isArray(value['data'])) return textOf(value['data'])
  // A running router's routes hold their components themselves.
  if (key === 'component') return flat(value['name'] ?? value['__name'])
  return JSON.stringify(
    Object.fromEntries(Object.entries(value).map(([name, part]) => [name, flat(part)])),
  )
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 0
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
