import { requirePortalAccount } from '../../../organisation/users/backendPeople.ts'
import type { Database } from '../../../platform/database/tables.ts'
import { message } from '../../../platform/i18n/message.ts'
import { found, Refusal } from '../../../platform/refusals/Refusal.ts'
import type { SsoSettings } from '../../../platform/settings/oidc.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'

export function requireSso({ sso }: Settings): SsoSettings {
  return found(sso, 'wayToSignIn')
}

export async function userIdOf(db: Database, { issuer }: SsoSettings, subject: string) {
  const link = db.selectFrom('ssoLinks').where((eb) => eb.and({ issuer, subject }))
  return (await link.select('userId').executeTakeFirst())?.userId
}

export async function subjectOf(db: Database, { issuer }: SsoSettings, userId: number) {
  const link = db.selectFrom('ssoLinks').where((eb) => eb.and({ issuer, userId }))
  return (await link.select('subject').executeTakeFirst())?.subject ?? null
}

/** A user has one subject at a provider, and a subject one user. */
export async function saveLink(
  tx: Database,
  { issuer }: SsoSettings,
  userId: number,
  subject: string | null,
): Promise<void> {
  await tx
    .deleteFrom('ssoLinks')
    .where((eb) => eb.and({ issuer, userId }))
    .execute()
  if (subject === null) return
  await requirePortalAccount(tx, userId)
  const saved = await tx
    .insertInto('ssoLinks')
    .values({ issuer, subject, userId })
    .onConflict((conflict) => conflict.doNothing())
    .returning('userId')
    .executeTakeFirst()
  if (!saved) throw new Refusal(409, message('sso.subjectTaken'), 'subject')
}
