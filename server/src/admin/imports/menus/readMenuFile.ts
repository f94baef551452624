import { message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import { databaseValue } from '../../../platform/sheets/databaseValue.ts'
import { decodeText } from '../../../platform/sheets/decodeText.ts'
import { isWorkbook } from '../../../platform/sheets/readRows.ts'
import { readTable } from '../../../platform/sheets/readTable.ts'
import { MAX_MENU_ROWS, MENU_COLUMNS, type MenuTable } from './columns.ts'
import { jsonTable } from './jsonTable.ts'

/** Every other column holds a number or a flag. */
const TEXTS =
  /^(title|name|componentName|path|route|component|link|frame|query|codes|actions|icon)$/

/** How a router's source file begins, or JSON that was copied with what stood around it. */
const SOURCE_CODE = /^\s*(\/[/*]|```|import .*['"{]|export default|(export )?const \w)/
const SQL = /^(INSERT +INTO|CREATE +TABLE) /im

/** Every format becomes the same rows of text. */
export async function readMenuFile(file: Buffer): Promise<MenuTable> {
  const text = isWorkbook(file) ? '' : [...decodeText(file)].join('')
  const isJson = /^\s*[[{]/.test(text)
  if (!isJson && SQL.test(text)) throw new Refusal(400, message('menuImport.sql'))
  if (SOURCE_CODE.test(text)) throw new Refusal(400, message('menuImport.notPlain'))
  const table: MenuTable = isJson
    ? jsonTable(text)
    : await readTable(file, { columns: MENU_COLUMNS, required: 'id', maxRows: MAX_MENU_ROWS })
  for (const row of table.rows) {
    row.values = Object.fromEntries(
      Object.entries(row.values).map(([key, cell]) => {
        const value = databaseValue(cell)
        return [key, TEXTS.test(key) ? value : plainNumber(value)]
      }),
    )
  }
  return table
}

/** `100.0`, `100,0`, `1E+2` and `１００` are all 100. Long ids stay as they are, since they may be rounded. */
function plainNumber(text: string): string {
  const digits = text.normalize('NFKC').replace(/^(-?\d+),(\d\d?)$/, '$1.$2')
  const isSpelled = /^-?\d+(\.0+|(\.\d+)?e[+-]?\d+)$/i.test(digits)
  return isSpelled && Math.abs(Number(digits)) < 1e6 ? String(Number(digits)) : digits
}
