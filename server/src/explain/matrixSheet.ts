import { textIn } from '@portico/shared/access'
import type { Cell, Sheet, SheetFormat } from '../sheets/Sheet.ts'
import type { RoleMatrix } from './matrixOf.ts'

/** A cell holds the scope with which a role gives a code, or nothing. */
export function matrixSheet(format: SheetFormat, { roles, rows }: RoleMatrix): Sheet {
  function* cells(): Generator<Cell[]> {
    for (const row of rows) {
      const giving = new Set(row.roles)
      const title = row.titles.map((text) => textIn(text, 'en')).join(' › ')
      yield [row.code, title, ...roles.map(({ key, scope }) => (giving.has(key) ? scope : null))]
    }
  }
  const header = ['Code', 'Title', ...roles.map(({ key, name }) => `${name} (${key})`)]
  return { name: 'roles-and-codes', format, header, rows: cells() }
}
