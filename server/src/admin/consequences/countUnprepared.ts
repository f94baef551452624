import type { Expression, SqlBool } from 'kysely'
import { needsSecondFactor } from '../../access/invariants/secondFactor.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { countOf } from '../../platform/database/countOf.ts'
import type { Services } from '../../platform/http/Routes.ts'

/** The enabled users that match, of whom a change first requires a second factor that they lack. */
export async function countUnprepared(
  { db, settings }: Services,
  before: Snapshot,
  after: Snapshot,
  where: Expression<SqlBool>,
): Promise<number> {
  const requires = ({ roles }: Snapshot, key: string) =>
    roles.get(key)?.enabled && roles.get(key)?.secondFactor
  const keys = [...after.roles.keys()].filter(
    (key) => requires(after, key) && !requires(before, key),
  )
  if (keys.length === 0) return 0
  const members = db.selectFrom('userRoles').select('userId').where('role', 'in', keys)
  const prepared = db.selectFrom('secondFactors').select('userId').where('lastStep', 'is not', null)
  return countOf(
    db
      .selectFrom('users')
      .where('enabled', '=', 1)
      .where('id', 'in', members)
      .where('id', 'not in', prepared)
      .where((eb) => eb.not(needsSecondFactor(settings)))
      .where(where),
  )
}
