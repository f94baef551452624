import { textIn } from '@portico/shared/access'
import type { Sheet, SheetFormat } from '../sheets/Sheet.ts'
import type { RoleMatrix } from './matrixOf.ts'

/** A cell holds the scope with which a role gives a code, or nothing. */
export function matrixSheet(format: SheetFormat, { roles, rows }: RoleMatrix): Sheet {
  return {
    name: 'roles-and-codes',
    format,
    header: ['Code', 'Title', ...roles.map(({ key, name }) => `${name} (${key})`)],
    rows: rows.map((row) => [
      row.code,
      row.titles.map((title) => textIn(title, 'en')).join(' › '),
      ...roles.map(({ key, scope }) => (row.roles.includes(key) ? scope : null)),
    ]),
  }
}
