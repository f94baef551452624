import type { Table, TableRow } from '../../../platform/sheets/readTable.ts'
import headings from './headings.json' with { type: 'json' }

/** The names of each field, as a sheet's headings and as JSON keys, in all the known sources. */
export const MENU_COLUMNS = headings

export type MenuColumn = keyof typeof MENU_COLUMNS

export interface MenuRow extends TableRow<MenuColumn> {
  /** The row that a JSON file nests it in. */
  inside?: number | undefined
}

export interface MenuTable extends Table<MenuColumn> {
  rows: MenuRow[]
  /** It is a reply that lists its codes apart from its menus. */
  hasLooseCodes?: boolean
}

export const MAX_MENU_ROWS = 10_000
export const MAX_LEVELS = 32

export const ADDRESS = /^https?:\/\//i
export const NO_PARENT = /^(|0|-1|root)$/i
