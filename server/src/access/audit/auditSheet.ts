import type { Language } from '../../platform/i18n/language.ts'
import { listed, message } from '../../platform/i18n/message.ts'
import type { Cell, Sheet, SheetFormat } from '../../platform/sheets/Sheet.ts'
import type { StoredEntry, WordedEntry } from './entries/schemas.ts'
import type { Wording } from './words/openWording.ts'

const COLUMNS = [
  [message('auditSheet.time'), 'at'],
  [message('auditSheet.user'), 'username'],
  [message('auditSheet.address'), 'address'],
  [message('auditSheet.token'), 'via'],
  [message('auditSheet.action'), 'action'],
  [message('auditSheet.target'), 'target'],
  [message('auditSheet.before'), 'before'],
  [message('auditSheet.after'), 'after'],
  [message('auditSheet.details'), 'details'],
] as const

/** With a `wording` it is for people, and without one it has keys and JSON for programs. */
export function auditSheet(
  format: SheetFormat,
  language: Language,
  batches: AsyncIterable<StoredEntry[]>,
  wording?: Wording,
): Sheet {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const batch of batches) {
      yield* wording
        ? (await wording(batch)).map((entry) => wordedRow(entry, language))
        : batch.map(storedRow)
    }
  }
  return {
    name: 'audit',
    format,
    header: COLUMNS.map(([title]) => language.word(title)),
    rows: rows(),
  }
}

function storedRow({ viaText, reasonText: reason, ...stored }: StoredEntry): Cell[] {
  const details = reason === undefined ? stored.details : { ...stored.details, reason }
  const entry = { ...stored, via: viaText ?? null, details }
  const values = COLUMNS.map(([, field]) => entry[field])
  return values.map((value) => (value && typeof value === 'object' ? JSON.stringify(value) : value))
}

function wordedRow(entry: WordedEntry, { word }: Language): Cell[] {
  const { at, who, address, via, event, target, changes, facts } = entry
  const lineOf = (subject: string, values: string[], count = 0): string[] => {
    const shown = count > 0 ? [...values, message('audit.unchanged', { count })] : values
    if (shown.length === 0) return []
    return [word(message('phrases.about', { subject, fault: listed(shown, 'comma') }))]
  }
  const sides = (['before', 'after'] as const).map((side) =>
    changes.flatMap((row) => lineOf(row.field, row[side], row.unchanged)),
  )
  const details = facts.flatMap(({ field, values }) => lineOf(field, values))
  const cells = [...sides, details].map((lines) => lines.join('\n') || null)
  return [at, who, address, via, event, target, ...cells]
}
