import { randomBytes } from 'node:crypto'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { recordEvent } from '../access/audit/recordEvent.ts'
import { openAccessStore } from '../access/store/openAccessStore.ts'
import { endApiTokens } from '../access/store/settleUsers.ts'
import { removeSecondFactor } from '../auth/secondFactor/factors.ts'
import { makeOneTime } from '../organisation/passwords/makeOneTime.ts'
import { signsInAtBackend } from '../organisation/users/backendPeople.ts'
import { findClaimant } from '../organisation/users/claimants.ts'
import { hasUsername } from '../organisation/users/queries.ts'
import { resetSignIn, savePassword } from '../organisation/users/rows.ts'
import { maintain, nameOfDatabase } from '../platform/database/connect.ts'
import { requirePortal } from '../platform/database/migrate.ts'
import { openDatabase } from '../platform/database/openDatabase.ts'
import type { Database } from '../platform/database/tables.ts'
import { hashPassword } from '../platform/secrets/passwordHashes.ts'
import type { Settings } from '../platform/settings/readSettings.ts'
import { SetupError } from '../platform/settings/SetupError.ts'

export interface RecoveryOptions {
  /** Also gives the admin role, for a portal whose provider took it from the last admin. */
  admin?: boolean
}

/**
 * Clears all that can keep a user out, and returns their one-time password. The back end's people
 * get none, as theirs is there. The portal may be running.
 */
export async function recoverUser(
  settings: Settings,
  username: string,
  options: RecoveryOptions = {},
): Promise<string | null> {
  await maintain(settings, { purpose: 'opened', readOnly: true }, requirePortal)
  const db = await openDatabase(settings)
  try {
    return await recover(db, settings, username, options)
  } finally {
    await db.destroy()
  }
}

async function recover(
  db: Database,
  settings: Settings,
  username: string,
  { admin }: RecoveryOptions,
) {
  const user = await findClaimant(db, hasUsername(username))
  if (!user)
    throw new SetupError(
      `There is no user named ${username}. The database is ${nameOfDatabase(settings)}.`,
    )
  const { id, departmentId } = user
  const password = (await signsInAtBackend(db, id)) ? null : randomBytes(12).toString('hex')
  const passwordHash = password && (await hashPassword(password))

  const access = await openAccessStore(db, settings)
  await access.changeUnguarded(
    async ({ tx }) => {
      await tx.updateTable('users').set('enabled', 1).where('id', '=', id).execute()
      if (passwordHash) {
        await savePassword(tx, id, passwordHash)
        await makeOneTime(tx, id)
      } else {
        await resetSignIn(tx, id)
        await endApiTokens(tx, [id])
      }
      await removeSecondFactor(tx, id)
      if (admin) {
        const grant = tx.insertInto('userRoles').values({ userId: id, role: ADMIN_ROLE })
        await grant.onConflict((conflict) => conflict.doNothing()).execute()
      }
      const about = { ownerId: id, departmentId }
      await recordEvent(tx, {}, { action: 'user.recover', target: user.username, about })
    },
    { users: [id] },
  )
  return password
}
