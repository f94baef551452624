import { databaseValue } from '../../../platform/sheets/databaseValue.ts'
import { readTable, type Table } from '../../../platform/sheets/readTable.ts'
import type { OnProgress } from '../answerImport.ts'
import type { UserColumn } from './columns.ts'
import { recognise, settleColumns } from './sources.ts'
import type { Vocabulary } from './vocabulary.ts'

const MAX_ROWS = 200_000

const NUMBERS = /^(status|enabled|deleted|tenant|departmentExternalId)$/

/** The rows of a sheet of users, without what database tools and spreadsheets make of their values. */
export async function readUserFile(
  file: Buffer,
  { columns }: Vocabulary,
  onProgress: OnProgress,
): Promise<Table<UserColumn>> {
  const table = await readTable(file, {
    columns,
    settle: settleColumns,
    required: 'username',
    maxRows: MAX_ROWS,
    onRow: (done) => done % 1000 === 0 && onProgress({ stage: 'reading', done, total: null }),
  })
  const isForeign = recognise(table) !== 'other'
  for (const key of Object.keys(table.headings) as UserColumn[]) {
    // Somebody may be called NULL, and the portal's own export must import again unchanged.
    if (key === 'username' || (key === 'name' && !isForeign)) continue
    const isNumber = NUMBERS.test(key) && (isForeign || key !== 'departmentExternalId')
    for (const { values } of table.rows) {
      const value = databaseValue(values[key] ?? '')
      values[key] = isNumber ? value.normalize('NFKC').replace(/^(\d+)[.,]00?$/, '$1') : value
    }
  }
  return table
}
