import { ENGLISH, type Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { columnFinder, type Columns } from '../../../platform/sheets/Columns.ts'
import { flagOf, foldWord } from '../flagOf.ts'
import { TEMPLATE, USER_COLUMNS, type UserColumn } from './columns.ts'
import dialects from './dialects.json' with { type: 'json' }

type Written = (typeof TEMPLATE)[number]

/** The words of a sheet of users. A sheet in any of the portal's languages is read, whoever sends it. */
export interface Vocabulary {
  languages: readonly Language[]
  columns: Columns<UserColumn>
  /** Whether a `status` means an enabled user, where that is clear. */
  enabledBy: (status: string) => boolean | undefined
  headingOf: (column: Written, language: Language) => string
  statusOf: (enabled: boolean, language: Language) => string
}

/** A translation that already means something else is not read, so English is written in its place. */
export function vocabularyOf(languages: readonly Language[]): Vocabulary {
  const heading = (column: Written) => message(`userSheet.headings.${column}`)
  const status = (enabled: boolean) => message(enabled ? 'userSheet.active' : 'userSheet.disabled')
  const columns = { ...USER_COLUMNS }
  const statuses = new Map(Object.entries(dialects.statuses))
  let columnOf = columnFinder(columns)

  function enabledBy(text: string): boolean | undefined {
    // RuoYi stores 0 for an active user, where most systems store 1.
    return /^\d+$/.test(text) ? undefined : (flagOf(text) ?? statuses.get(foldWord(text)))
  }

  for (const language of languages) {
    for (const column of TEMPLATE) {
      const text = language.word(heading(column))
      if (columnOf(text)) continue
      columns[column] = [...columns[column], text]
      columnOf = columnFinder(columns)
    }
    for (const enabled of [true, false]) {
      const text = language.word(status(enabled))
      if (enabledBy(text) === undefined) statuses.set(foldWord(text), enabled)
    }
  }

  return {
    languages,
    columns,
    enabledBy,
    headingOf(column, language) {
      const text = language.word(heading(column))
      return columnOf(text) === column ? text : ENGLISH.word(heading(column))
    },
    statusOf(enabled, language) {
      const text = language.word(status(enabled))
      return enabledBy(text) === enabled ? text : ENGLISH.word(status(enabled))
    },
  }
}
