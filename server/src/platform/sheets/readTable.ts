import { listed, message } from '../i18n/message.ts'
import { Refusal } from '../refusals/Refusal.ts'
import { cleanCell } from './cells.ts'
import { columnFinder, type Columns } from './Columns.ts'
import { readRows } from './readRows.ts'
import { MAX_SHEET_ROWS, type Row } from './Sheet.ts'
import { textKeeper, tooMuchText } from './textKeeper.ts'
import { columnLetters } from './xlsxParts.ts'

const MAX_ROWS_ABOVE_HEADER = 50
/** Any number of a workbook's cells can show one long text, so its size alone bounds nothing. */
const MAX_CHARACTERS = 100_000_000

export interface TableRow<Key extends string> {
  row: number
  /** A column that the file lacks is missing here, and an empty cell is `''`. */
  values: Partial<Record<Key, string>>
  /** It has cells to the right of the header, as when a comma in a value was not quoted. */
  overflows?: boolean
}

export interface Table<Key extends string> {
  /** Each column's heading as the file has it. */
  headings: Partial<Record<Key, string>>
  ignored: string[]
  rows: TableRow<Key>[]
}

export interface TableOptions<Key extends string> {
  columns: Columns<Key>
  /** The header is the first row with this column and one more. */
  required: NoInfer<Key>
  /** Has the last word on the columns of a header, where their meaning depends on one another. */
  settle?(headings: string[], keys: (NoInfer<Key> | undefined)[]): (NoInfer<Key> | undefined)[]
  maxRows: number
  onRow?(count: number): void
}

interface Header<Key> {
  sheet: string
  cells: string[]
  keys: (Key | undefined)[]
}

/** Finds the table in a CSV or xlsx file, and keeps the known columns of its rows. */
export async function readTable<Key extends string>(
  file: Buffer,
  { columns, settle, required, maxRows, onRow }: TableOptions<Key>,
): Promise<Table<Key>> {
  const columnOf = columnFinder(columns)
  const rate = (cells: Row['cells']): number => cells.slice(0, 256).filter(columnOf).length
  const rows: TableRow<Key>[] = []
  const keep = textKeeper()
  const used = new Set<number>()
  let header: Header<Key> | undefined
  let table: Header<Key> | undefined
  let [sheet, skipped, characters] = ['', 0, 0]

  for await (const row of readRows(file, rate)) {
    if (row.number > MAX_SHEET_ROWS || rows.length > maxRows) throw tooManyRows(maxRows)
    if (row.sheet !== sheet) [sheet, skipped, header] = [row.sheet, 0, undefined]
    if (skipped > MAX_ROWS_ABOVE_HEADER && sheet === '') break
    if (skipped > MAX_ROWS_ABOVE_HEADER) continue
    const cells = Array.from(row.cells, (cell) => cleanCell(cell))
    characters += cells.reduce((sum, { length }) => sum + length, 0)
    if (characters > MAX_CHARACTERS) throw tooMuchText()
    if (!cells.some(Boolean)) continue

    if (!header) {
      const usual = cells.map((cell) => columnOf(cell))
      const keys = settle?.(cells, usual) ?? usual
      if (keys.includes(required) && rate(cells) > 1) header = { sheet, cells, keys }
      else skipped++
    } else if (!header.cells.every((heading, index) => heading === (cells[index] ?? ''))) {
      if (table && table !== header) throw twoTables(table.sheet, sheet)
      table = header
      const values: TableRow<Key>['values'] = {}
      for (const [index, key] of table.keys.entries()) {
        if (key) values[key] = keep(cells[index] ?? '')
        else if (cells[index]) used.add(index)
      }
      const overflows = cells.findLastIndex(Boolean) >= table.cells.length
      rows.push({ row: row.number, values, overflows })
      onRow?.(rows.length)
    }
  }
  if (rows.length > maxRows) throw tooManyRows(maxRows)
  if (!table) throw header ? noRows() : noHeader(columns[required])
  return { ...describe(table, used), rows }
}

function describe<Key extends string>(
  { cells, keys }: Header<Key>,
  used: Set<number>,
): Omit<Table<Key>, 'rows'> {
  const headings: Table<Key>['headings'] = {}
  const ignored: string[] = []
  for (const [index, heading] of cells.entries()) {
    const key = keys[index]
    if (key && headings[key]) {
      throw new Refusal(400, message('sheets.sameColumns', { first: headings[key], heading }))
    }
    if (key) headings[key] = heading
    else if (heading || used.has(index)) ignored.push(heading || `(${columnLetters(index)})`)
  }
  return { headings, ignored }
}

export function tooManyRows(max: number): Refusal {
  const count = max.toLocaleString('en')
  return new Refusal(413, message('sheets.tooManyRows', { count }))
}

function noHeader(headings: readonly string[]): Refusal {
  return new Refusal(400, message('sheets.noHeader', { headings: listed(headings, 'comma') }))
}

function noRows(): Refusal {
  return new Refusal(400, message('sheets.noRows'))
}

function twoTables(first: string, second: string): Refusal {
  return new Refusal(400, message('sheets.twoTables', { first, second }))
}
