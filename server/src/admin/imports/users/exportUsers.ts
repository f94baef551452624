import type { Actor } from '../../../access/actors/admit.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import { departmentPath } from '../../../access/model/departmentPath.ts'
import { isActivated } from '../../../organisation/users/awaitsPassword.ts'
import {
  fetchUsers,
  inOrder,
  matchingUsers,
  usersWithin,
} from '../../../organisation/users/queries.ts'
import { among } from '../../../platform/database/conditions.ts'
import { idsOf } from '../../../platform/database/idsOf.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import type { Cell, Sheet } from '../../../platform/sheets/Sheet.ts'
import { inTurns } from '../../../platform/time/inTurns.ts'
import { EXPORTED } from './columns.ts'
import type { UserExportQuery } from './schemas.ts'
import { vocabularyOf } from './vocabulary.ts'

/** The filtered list, in a form that imports again unchanged. */
export async function exportUsers(
  { db, languages, settings }: Services,
  actor: Actor,
  { format, ...filter }: Omit<UserExportQuery, 'lang'>,
  language: Language,
): Promise<Sheet> {
  // The ids first, so that a change during the download neither skips nor repeats a user.
  const listed = matchingUsers(db, actor, filter).where(isActivated(settings, filter.activated))
  const matches = await idsOf(db, inOrder(listed, filter.sort).select('id'))
  const details = { format, rows: matches.length, filter }
  await recordEvent(db, actor, { action: 'user.export', details })
  const { headingOf, statusOf } = vocabularyOf(languages.all)
  const header = EXPORTED.map((column) => headingOf(column, language))
  const statuses = [false, true].map((enabled) => statusOf(enabled, language))

  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const ids of inTurns(matches)) {
      const batch = usersWithin(db, actor.reach).where(among('id', ids))
      for (const user of await fetchUsers(inOrder(batch, filter.sort))) {
        const cells = {
          ...user,
          department: departmentPath(actor.snapshot, user.departmentId),
          roles: user.roles.join(';'),
          status: statuses[Number(user.enabled)] ?? null,
        }
        yield EXPORTED.map((column) => cells[column])
      }
    }
  }

  return { name: 'users', format, header, rows: rows() }
}
