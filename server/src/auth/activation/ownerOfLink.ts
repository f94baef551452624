import { findEscalation, NOBODY, type Access } from '@portico/shared/access'
import { sql } from 'kysely'
import { findEnabledAccount, type Account } from '../../access/model/accounts.ts'
import { awaitsPassword } from '../../organisation/users/awaitsPassword.ts'
import type { Database, LinkEnd } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { hashOfToken } from '../../platform/secrets/tokens.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

interface Context {
  db: Database
  access: Access
  settings: Settings
}

/**
 * The user whose link this is, while it is good. Only the whole token of a real link learns why it
 * is not, and even that learns no name.
 */
export async function ownerOfLink(context: Context, token: string): Promise<Account> {
  const { db, settings } = context
  const hash = hashOfToken(token)
  const link = await db
    .selectFrom('activations')
    .innerJoin('users', 'users.id', 'userId')
    .select(['userId', 'invitedBy', 'expiresAt', sql`(${awaitsPassword(settings)})`.as('waits')])
    .where('hash', '=', hash)
    .executeTakeFirst()
  if (!link) {
    const ended = db.selectFrom('endedLinks').select('reason').where('hash', '=', hash)
    throw dead((await ended.executeTakeFirst())?.reason ?? 'unknown')
  }
  const user = await findEnabledAccount(db, link.userId)
  if (!user) throw dead('disabled')
  if (!link.waits) throw dead('needless')
  if (link.expiresAt <= new Date().toISOString()) throw dead('expired')
  if (!(await isVouchedFor(context, user, link.invitedBy))) throw dead('withdrawn')
  return user
}

function dead(reason: LinkEnd | 'unknown' | 'needless' | 'expired'): Refusal {
  return new Refusal(404, message(`activation.${reason}`))
}

/** Whoever made a link has seen it, so it must never open more than they could give today. */
async function isVouchedFor(
  { db, access }: Context,
  user: Account,
  invitedBy: number | null,
): Promise<boolean> {
  if (invitedBy === null) return true
  const actor = await findEnabledAccount(db, invitedBy)
  const changes = [{ before: NOBODY, after: user }]
  return actor !== undefined && !findEscalation({ before: access, after: access, actor, changes })
}
