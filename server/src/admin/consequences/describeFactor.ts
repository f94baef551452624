import type { Actor } from '../../access/actors/admit.ts'
import { needsSecondFactor } from '../../access/invariants/secondFactor.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { within } from '../../platform/database/conditions.ts'
import { countOf } from '../../platform/database/countOf.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { whom } from './wordLosses.ts'

/** How many people in the actor's scope lack a second factor that a change first requires of them. */
export async function describeFactor(
  { db, settings }: Services,
  { reach }: Actor,
  before: Snapshot,
  after: Snapshot,
): Promise<Message[]> {
  const requires = ({ roles }: Snapshot, key: string) =>
    roles.get(key)?.enabled && roles.get(key)?.secondFactor
  const keys = [...after.roles.keys()].filter(
    (key) => requires(after, key) && !requires(before, key),
  )
  if (keys.length === 0) return []
  const members = db.selectFrom('userRoles').select('userId').where('role', 'in', keys)
  const prepared = db.selectFrom('secondFactors').select('userId').where('lastStep', 'is not', null)
  const count = await countOf(
    db
      .selectFrom('users')
      .where('enabled', '=', 1)
      .where('id', 'in', members)
      .where('id', 'not in', prepared)
      .where((eb) => eb.not(needsSecondFactor(settings)))
      .where(within(reach, { department: 'departmentId', owner: 'id' })),
  )
  const line = message('consequences.unprepared', { people: whom(count) })
  if (!reach.scope.all) return [line, message('consequences.partial')]
  return count > 0 ? [line] : []
}
