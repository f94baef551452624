import { z } from 'zod'

export const SheetFormat = z.enum(['csv', 'xlsx'])

export type SheetFormat = z.infer<typeof SheetFormat>

export type Cell = string | number | null

export interface Sheet {
  /** Names the file, without its extension: ASCII letters, digits and “-”. */
  name: string
  format: SheetFormat
  header: readonly string[]
  /** Read only as fast as the download goes, so query in batches and hold no transaction. */
  rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>
}
