import { childrenBy } from '@portico/shared/access'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import { flagOf } from '../flagOf.ts'
import type { MenuColumn, MenuRow } from './columns.ts'

/** What stands for “never” in a column of times. */
const NEVER = /^(|0|000[01]-.*|1970-01-01.*)$/

/** Most systems only mark a row as deleted. It is left out, and so is all that was below it. */
export function withoutDeleted(rows: MenuRow[], log: Log<MenuColumn>): MenuRow[] {
  const gone = new Set(rows.filter((row) => isDeleted(row, log)))
  for (const { row } of gone) log.warn(row, null, message('menuImport.deleted'))

  const below = childrenBy(rows, ({ inside, values }) => inside ?? values.parent)
  for (const { row, values } of gone) {
    const byId = values.id ? below.get(values.id) : []
    for (const child of [...(below.get(row) ?? []), ...(byId ?? [])]) {
      if (gone.has(child)) continue
      gone.add(child)
      log.warn(child.row, null, message('menuImport.belowDeleted', { row }))
    }
  }
  return rows.filter((row) => !gone.has(row))
}

function isDeleted({ row, values }: MenuRow, log: Log<MenuColumn>): boolean {
  const { deleted: text = '', deletedAt = '' } = values
  // Some write 2, or the row's id, or the time.
  const flag = /^-?\d*$/.test(text) ? Number(text) !== 0 : flagOf(text)
  if (flag === undefined) log.error(row, 'deleted', message('menuImport.unclearFlag', { text }))
  return flag === true || !NEVER.test(deletedAt)
}
