import { z } from 'zod'
import { LanguageTag } from '../schemas/fields.ts'

/** What every download takes. It is opened by a link, which cannot set a header. */
export const SheetQuery = z.object({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  lang: LanguageTag.optional().describe('In place of Accept-Language'),
})

/** For a download that programs read too. */
export const InWords = z
  .stringbool()
  .optional()
  .describe('Names and words for people, in place of keys and JSON')

export type SheetFormat = z.infer<typeof SheetQuery>['format']

export type Cell = string | number | null

export interface Sheet {
  /** Names the file, without its extension: ASCII letters, digits and “-”. */
  name: string
  format: SheetFormat
  header: readonly string[]
  /** Read only as fast as the download goes, so query in batches and hold no transaction. */
  rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>
}

/** A row of a file that is being read. */
export interface Row {
  /** As a spreadsheet shows it. */
  number: number
  /** The worksheet's name. A CSV has none. */
  sheet: string
  /** An empty cell may be a hole. */
  cells: readonly (string | undefined)[]
}

/** Excel's limit for one worksheet. */
export const MAX_SHEET_ROWS = 1_048_576
