import type { Write } from '../../../access/store/openAccessStore.ts'
import { message } from '../../../platform/i18n/message.ts'
import { mapInTurns } from '../../../platform/time/inTurns.ts'
import type { Log } from '../createLog.ts'
import { foldWord } from '../flagOf.ts'
import { rightOf } from '../rightOf.ts'
import type { UserColumn, UserRow } from './columns.ts'
import dialects from './dialects.json' with { type: 'json' }
import { keyOf, type Stored } from './findStored.ts'
import type { UserReader } from './translateRows.ts'

const NUMBER = /^-?[1-9]\d*$/

/** What stands for “never” in a column of times. */
const NEVER = /^(|0|000[01]-.*|1970-01-01.*)$/

/** Most systems only mark a user as deleted, and keep their password. */
export function isDeleted({ row, values }: UserRow, log: Log<UserColumn>): boolean {
  const { deleted: text = '', deletedAt = '' } = values
  const word = foldWord(text)
  // Not the usual words for yes and no: here “active” means that the user is still there.
  const isMarked = !dialects.there.includes(word)
  if (isMarked && !dialects.gone.includes(word) && !NUMBER.test(word)) {
    log.error(row, 'deleted', message('userImport.unclearDeleted', { text }))
  }
  return isMarked || !NEVER.test(deletedAt)
}

interface Context {
  write: Write
  stored: Stored
  reader: UserReader
  update: boolean
}

/**
 * Rows that disable those whom the file marks as deleted, but who can sign in here. An earlier import
 * may have brought them, or they may be somebody else of the same name, so the admin is asked.
 */
export async function rowsToDisable(
  { deleted, live }: { deleted: UserRow[]; live: UserRow[] },
  { write: { before, actor }, stored, reader, update }: Context,
): Promise<UserRow[]> {
  if (deleted.length === 0) return []
  const codes = ['system:user:import', 'system:user:edit'] as const
  const rights = codes.map((code) => rightOf(before.access, actor.user, code))
  const seen = new Set(await mapInTurns(live, ({ values }) => keyOf(values.username ?? '')))
  const rows = deleted.flatMap(({ row, values: { username = '' } }) => {
    const user = stored.users.get(keyOf(username))
    if (!user?.enabled || user.id === actor.user.id || seen.has(keyOf(username))) return []
    seen.add(keyOf(username))
    const isTheirs = rights.every((right) => right.reaches(user.departmentId, user.id))
    return isTheirs ? [{ row, values: { username, enabled: 'false' } }] : []
  })
  if (!rows[0]) return []
  const answer = reader.ask({
    id: 'leavers',
    row: rows[0].row,
    column: 'username',
    text: message('userImport.ask.leavers', { count: rows.length, first: rows[0].values.username }),
    choices: { disable: message('userImport.ask.disable'), keep: message('userImport.ask.keep') },
    assumed: update ? 'disable' : 'keep',
  })
  return answer === 'disable' ? rows : []
}
