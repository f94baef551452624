import { message } from '../../../platform/i18n/message.ts'
import type { Reader } from '../createReader.ts'
import words from '../words.json' with { type: 'json' }
import type { MenuColumn, MenuRow, MenuTable } from './columns.ts'
import { SOURCES, TWO_WAY_FLAGS, type Source, type SourceId, type TwoWayFlag } from './sources.ts'

export const TYPES = ['directory', 'page', 'action', 'link', 'frame'] as const

/** From so many rows on, a menu that is nearly all hidden or disabled is more likely misread. */
const ENOUGH_TO_DOUBT = 10

type MenuReader = Reader<MenuColumn, SourceId>

/** Puts words in place of a system's digits. Where the source does not settle one, the admin does. */
export function translateRows(table: MenuTable, reader: MenuReader): MenuRow[] {
  const source: Source = SOURCES[reader.source]
  const { headings } = table
  const rows = table.rows.flatMap((row) => {
    const typed = { ...row, values: { ...row.values, type: typeOf(row) } }
    const values = source.restate ? source.restate(typed) : typed.values
    return values ? { ...row, values } : []
  })
  for (const column of TWO_WAY_FLAGS) {
    const digits = rows.filter(({ values }) => /^[01]$/.test(values[column] ?? ''))
    const yes = yesOf(column, digits)
    for (const { values } of digits) values[column] = yes ? String(values[column] === yes) : ''
  }
  return rows

  function typeOf({ row, values }: MenuRow): string {
    const { type = '' } = values
    if (!/^\d$/.test(type)) {
      return TYPES.find((name) => words[name].includes(type.toLowerCase())) ?? type
    }
    const meant =
      source.types?.[type] ??
      reader.ask({
        id: `type${type}`,
        row,
        column: 'type',
        text: message('menuImport.askType', {
          heading: headings.type ?? '',
          digit: type,
          title: titleOf(values),
        }),
        choices: {
          directory: message('menuImport.types.directory'),
          page: message('menuImport.types.page'),
          either: message('menuImport.types.either'),
          action: message('menuImport.types.action'),
          link: message('menuImport.types.link'),
          frame: message('menuImport.types.frame'),
        },
      })
    return meant ?? 'either'
  }

  function yesOf(column: TwoWayFlag, digits: MenuRow[]): string | undefined {
    const [first] = digits
    const known = source.yes?.[column]
    if (!first || (known && !isDoubtful(column, digits, known))) return known

    const digit = first.values[column] === '0' ? '0' : '1'
    const same = digits.filter(({ values }) => values[column] === digit).length
    const [yes, no] = [
      message(`menuImport.meanings.${column}.yes`),
      message(`menuImport.meanings.${column}.no`),
    ]
    return reader.ask({
      id: column,
      row: first.row,
      column,
      text: message('menuImport.askFlag', {
        heading: headings[column] ?? '',
        title: titleOf(first.values),
        digit,
        same,
        all: digits.length,
      }),
      choices: {
        0: message('menuImport.digits', { zero: yes, one: no }),
        1: message('menuImport.digits', { zero: no, one: yes }),
      },
      assumed: isRuoYis(column, digits) ? '0' : undefined,
    })
  }

  /** Its two columns together leave no doubt. One of them, or its letters as types, may mislead. */
  function isRuoYis(column: TwoWayFlag, digits: MenuRow[]): boolean {
    if (column === 'isCache' || column === 'isFrame') return true
    if (reader.source !== 'ruoyi' && reader.source !== 'other') return false
    if (headings.isFrame && headings.isCache) return true
    const lettered = table.rows.filter(({ values }) => /^[MCF]$/i.test(values.type ?? ''))
    const hasSign = Boolean(headings.isFrame) || lettered.length >= digits.length
    return hasSign && !isDoubtful(column, digits, '0')
  }
}

function isDoubtful(column: TwoWayFlag, digits: MenuRow[], yes: string): boolean {
  const off = digits.filter(({ values }) => values[column] !== yes).length
  const takesAway = column === 'visible' || column === 'status'
  return takesAway && off >= ENOUGH_TO_DOUBT && off > digits.length * 0.75
}

function titleOf({ title, name, path = '' }: MenuRow['values']): string {
  return (title || name || path).slice(0, 100)
}
