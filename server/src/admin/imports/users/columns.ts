import type { TableRow } from '../../../platform/sheets/readTable.ts'
import headings from './headings.json' with { type: 'json' }

/** The headings that every portal knows, in English and Chinese. RuoYi's are among them. */
export const USER_COLUMNS = headings

export type UserColumn = keyof typeof USER_COLUMNS

export type UserRow = TableRow<UserColumn>

/** The columns of an export, in order. */
export const EXPORTED = [
  'username',
  'name',
  'email',
  'phone',
  'department',
  'roles',
  'status',
  'externalId',
] as const

export const TEMPLATE = [...EXPORTED, 'passwordHash'] as const
