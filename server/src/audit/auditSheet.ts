import type { Cell, Sheet, SheetFormat } from '../sheets/Sheet.ts'
import type { AuditEntry } from './schemas.ts'

const COLUMNS = [
  ['Time (UTC)', 'at'],
  ['User', 'username'],
  ['Address', 'address'],
  ['Token', 'via'],
  ['Action', 'action'],
  ['Target', 'target'],
  ['Before', 'before'],
  ['After', 'after'],
  ['Details', 'details'],
] as const

export function auditSheet(format: SheetFormat, entries: AsyncIterable<AuditEntry>): Sheet {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const entry of entries) {
      const values = COLUMNS.map(([, field]) => entry[field])
      yield values.map((value) =>
        value && typeof value === 'object' ? JSON.stringify(value) : value,
      )
    }
  }
  return { name: 'audit', format, header: COLUMNS.map(([title]) => title), rows: rows() }
}
