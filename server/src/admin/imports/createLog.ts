import type { Language } from '../../platform/i18n/language.ts'
import { message, type Message, type Phrase } from '../../platform/i18n/message.ts'
import { damageOf } from '../../platform/sheets/cells.ts'
import type { Table } from '../../platform/sheets/readTable.ts'
import { inTurns } from '../../platform/time/inTurns.ts'
import type { Finding, Findings } from './schemas.ts'

const MAX_LISTED = 1000

/** What is wrong with a file, by row and column. A cell gets only its first error. */
export interface Log<Key extends string> {
  error(row: number, key: Key | null, wording: Message): void
  /** An error that lies in the caller's rights, not in the file. */
  forbid(row: number, key: Key | null, wording: Message): void
  warn(row: number, key: Key | null, wording: Message): void
  hasErrors(row: number): boolean
  /** The HTTP status that the errors so far call for. */
  readonly status: 200 | 400 | 403
  findings(): Findings
  /** Why nothing was imported, by the first error. */
  summary(): Message
}

/** Begins with the faults that a row of any table can have. */
export async function createLog<Key extends string>(
  table: Table<Key>,
  language: Language,
): Promise<Log<Key>> {
  const errors: Finding[] = []
  const warnings: Finding[] = []
  const faulty = new Map<number, (Key | null)[]>()
  let errorCount = 0
  let forbidden = false
  let first: { row: number; wording: Phrase } = { row: Infinity, wording: '' }

  function add(list: Finding[], row: number, key: Key | null, wording: Message): void {
    if (list.length === MAX_LISTED) return
    const column = key && (table.headings[key] ?? key)
    list.push({ row, column, field: key ?? 'row', message: language.word(wording) })
  }

  function error(row: number, key: Key | null, wording: Message): void {
    const keys = faulty.get(row) ?? []
    if (keys.includes(key)) return
    faulty.set(row, [...keys, key])
    errorCount++
    if (row < first.row) first = { row, wording }
    add(errors, row, key, wording)
  }

  for await (const batch of inTurns(table.rows)) {
    for (const { row, values, overflows } of batch) {
      if (overflows) error(row, null, message('imports.overflow'))
      for (const key in values) {
        const damage = damageOf(values[key] ?? '')
        if (damage) error(row, key, damage)
      }
    }
  }

  return {
    error,
    forbid(row, key, wording) {
      forbidden = true
      error(row, key, wording)
    },
    warn: (row, key, wording) => add(warnings, row, key, wording),
    hasErrors: (row) => faulty.has(row),
    get status() {
      return forbidden ? 403 : faulty.size > 0 ? 400 : 200
    },
    findings: () => ({
      errors: errors.toSorted((a, b) => a.row - b.row),
      errorCount,
      warnings: warnings.toSorted((a, b) => a.row - b.row),
      ignoredColumns: table.ignored,
    }),
    summary() {
      const { row, wording: error } = first
      return errorCount > 1
        ? message('imports.errors', { count: errorCount, row, error })
        : message('imports.oneError', { row, error })
    },
  }
}
